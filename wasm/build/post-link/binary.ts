/** The numbers, strings and lists of WebAssembly's binary format. */

export class Reader {
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get atEnd(): boolean {
    return this.position >= this.bytes.length;
  }

  byte(): number {
    const byte = this.bytes[this.position++];
    if (byte === undefined) throw new Error('the WebAssembly module is cut short');
    return byte;
  }

  unsigned(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }

  /** Up to 32 bits. */
  signed(): number {
    const start = this.position;
    const value = this.unsigned();
    const range = 128 ** (this.position - start);
    return value >= range / 2 ? value - range : value;
  }

  /** The bytes of a number that may be too large to decode. */
  encodedNumber(): Uint8Array {
    const start = this.position;
    this.unsigned();
    return this.bytes.subarray(start, this.position);
  }

  take(count: number): Uint8Array {
    return this.bytes.subarray(this.position, (this.position += count));
  }

  /** Bytes preceded by their count. */
  sized(): Uint8Array {
    return this.take(this.unsigned());
  }

  name(): string {
    return new TextDecoder().decode(this.sized());
  }

  list<Item>(readItem: () => Item): Item[] {
    return Array.from({ length: this.unsigned() }, readItem);
  }

  rest(): Uint8Array {
    return this.bytes.subarray(this.position);
  }
}

export class Writer {
  private readonly output: number[] = [];

  bytes(bytes: Iterable<number>): this {
    for (const byte of bytes) this.output.push(byte);
    return this;
  }

  byte(byte: number): this {
    this.output.push(byte);
    return this;
  }

  unsigned(value: number): this {
    return value < 0x80 ? this.byte(value) : this.byte((value & 0x7f) | 0x80).unsigned(value >>> 7);
  }

  signed(value: number): this {
    return value >= -0x40 && value < 0x40
      ? this.byte(value & 0x7f)
      : this.byte((value & 0x7f) | 0x80).signed(value >> 7);
  }

  sized(bytes: Uint8Array | readonly number[]): this {
    return this.unsigned(bytes.length).bytes(bytes);
  }

  list<Item>(items: readonly Item[], writeItem: (item: Item) => unknown): this {
    this.unsigned(items.length);
    for (const item of items) writeItem(item);
    return this;
  }

  finish(): Uint8Array<ArrayBuffer> {
    return Uint8Array.from(this.output);
  }
}
