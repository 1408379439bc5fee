/** Reads and writes the outline of a WebAssembly binary: its sections, and the lists inside them. */

const HEADER_SIZE = 8;
const FUNCTION_NAMES = 1;

export const SectionId = { custom: 0, import: 2, global: 6, export: 7, code: 10 } as const;
export const ExternalKind = { function: 0, table: 1, memory: 2, global: 3, tag: 4 } as const;

export class Reader {
  position = 0;

  constructor(readonly bytes: Uint8Array) {}

  get atEnd(): boolean {
    return this.position >= this.bytes.length;
  }

  byte(): number {
    const byte = this.bytes[this.position++];
    if (byte === undefined) throw new Error('the WebAssembly module is cut short');
    return byte;
  }

  /** Reads an unsigned LEB128 number, which is also the way to pass over a signed one. */
  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }

  /** Bytes preceded by their count. */
  sized(): Uint8Array {
    const size = this.number();
    return this.bytes.subarray(this.position, (this.position += size));
  }

  name(): string {
    return new TextDecoder().decode(this.sized());
  }

  list<T>(readItem: () => T): T[] {
    return Array.from({ length: this.number() }, readItem);
  }

  rest(): Uint8Array {
    return this.bytes.subarray(this.position);
  }
}

export function encodeUnsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...encodeUnsigned(value >>> 7)];
}

/** For values that are not negative. */
export function encodeSigned(value: number): number[] {
  return value < 0x40 ? [value] : [(value & 0x7f) | 0x80, ...encodeSigned(value >>> 7)];
}

export function encodeSized(bytes: Uint8Array): Uint8Array {
  return Buffer.concat([Uint8Array.from(encodeUnsigned(bytes.length)), bytes]);
}

export class Module {
  private readonly header: Uint8Array;
  private readonly sections: { id: number; content: Uint8Array }[] = [];

  constructor(bytes: Uint8Array) {
    this.header = bytes.subarray(0, HEADER_SIZE);
    const reader = new Reader(bytes.subarray(HEADER_SIZE));
    while (!reader.atEnd) this.sections.push({ id: reader.byte(), content: reader.sized() });
  }

  read(id: number): Reader {
    return new Reader(this.section(id).content);
  }

  replace(id: number, parts: readonly Uint8Array[]): void {
    this.section(id).content = Buffer.concat(parts);
  }

  encode(): Uint8Array {
    const sections = this.sections.flatMap(({ id, content }) => [Uint8Array.of(id), encodeSized(content)]);
    return Buffer.concat([this.header, ...sections]);
  }

  /** Imported functions take the first indices. Programs import nothing else but their memory. */
  countImportedFunctions(): number {
    const reader = this.read(SectionId.import);
    const kinds = reader.list(() => {
      const name = `${reader.name()}.${reader.name()}`;
      const kind = reader.byte();
      if (kind !== ExternalKind.function && kind !== ExternalKind.memory) throw new Error(`unexpected import ${name}`);
      // A function has its type; a memory has a flag for a maximum, a minimum, and that maximum.
      const first = reader.number();
      if (kind === ExternalKind.memory) for (let i = 0; i <= (first & 1); i++) reader.number();
      return kind;
    });
    return kinds.filter((kind) => kind === ExternalKind.function).length;
  }

  exportedFunction(wanted: string): number {
    const reader = this.read(SectionId.export);
    const exports = reader.list(() => ({ name: reader.name(), kind: reader.byte(), index: reader.number() }));
    const found = exports.find(({ name, kind }) => name === wanted && kind === ExternalKind.function);
    if (!found) throw new Error(`the module does not export ${wanted}`);
    return found.index;
  }

  functionNames(): Map<number, string> {
    for (const { content } of this.sections.filter(({ id }) => id === SectionId.custom)) {
      const reader = new Reader(content);
      if (reader.name() !== 'name') continue;
      while (!reader.atEnd) {
        const [kind, names] = [reader.byte(), new Reader(reader.sized())];
        if (kind === FUNCTION_NAMES) return new Map(names.list(() => [names.number(), names.name()]));
      }
    }
    throw new Error('the module has no function names: link it without -s');
  }

  private section(id: number): { content: Uint8Array } {
    const section = this.sections.find((candidate) => candidate.id === id);
    if (!section) throw new Error(`the module has no section ${id}`);
    return section;
  }
}
