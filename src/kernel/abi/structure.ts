/** Describes a C structure once, by its fields in order, and reads or writes it in a process's memory. */
import type { GuestMemory } from './guest-memory.ts';

interface FieldType {
  readonly size: number;
  readonly alignment: number;
  read(memory: GuestMemory, address: number): number;
  write(memory: GuestMemory, address: number, value: number): void;
}

/** Seconds and a fraction of a second, as one number of milliseconds. It keeps microseconds. */
function time(secondsSize: 4 | 8, unitsPerMicrosecond: number): FieldType {
  return {
    size: 2 * secondsSize,
    alignment: secondsSize,
    read: (memory, at) =>
      (secondsSize === 8 ? memory.long(at) : memory.int(at)) * 1000 +
      memory.int(at + secondsSize) / unitsPerMicrosecond / 1000,
    write(memory, at, milliseconds) {
      const [seconds, microseconds] = splitTime(milliseconds);
      if (secondsSize === 8) memory.setLong(at, seconds);
      else memory.setInt(at, seconds);
      memory.setInt(at + secondsSize, microseconds * unitsPerMicrosecond);
    },
  };
}

export function splitTime(milliseconds: number): [seconds: number, microseconds: number] {
  const seconds = Math.floor(milliseconds / 1000);
  return [seconds, Math.min(999_999, Math.round((milliseconds - seconds * 1000) * 1000))];
}

const TYPES = {
  u8: { size: 1, alignment: 1, read: (m, at) => m.view.getUint8(at), write: (m, at, v) => m.view.setUint8(at, v) },
  u16: {
    size: 2,
    alignment: 2,
    read: (m, at) => m.view.getUint16(at, true),
    write: (m, at, v) => m.view.setUint16(at, v, true),
  },
  i32: { size: 4, alignment: 4, read: (m, at) => m.int(at), write: (m, at, v) => m.setInt(at, v) },
  i64: { size: 8, alignment: 8, read: (m, at) => m.long(at), write: (m, at, v) => m.setLong(at, v) },
  timespec: time(8, 1000),
  /** The kernel's `struct timeval`, of two 32-bit halves. */
  timeval: time(4, 1),
} satisfies Record<string, FieldType>;

export class Structure<Field extends string> {
  /** Up to the end of the last field. */
  readonly size: number = 0;
  private readonly fields: { name: Field; offset: number; type: FieldType }[] = [];

  constructor(fields: Record<Field, keyof typeof TYPES>) {
    for (const name in fields) {
      const type: FieldType = TYPES[fields[name]];
      const offset = Math.ceil(this.size / type.alignment) * type.alignment;
      this.fields.push({ name, offset, type });
      this.size = offset + type.size;
    }
  }

  read(memory: GuestMemory, address: number): Record<Field, number> {
    const values = {} as Record<Field, number>;
    for (const { name, offset, type } of this.fields) values[name] = type.read(memory, address + offset);
    return values;
  }

  /** A field left out is written as zero. A null address means that the caller does not want the structure. */
  write(memory: GuestMemory, address: number, values: Partial<Record<Field, number>>): void {
    if (!address) return;
    for (const { name, offset, type } of this.fields) type.write(memory, address + offset, values[name] ?? 0);
  }
}
