/** Writes a zone's rules in the binary format of RFC 8536, which the C library reads. */
import { concatenate, encode } from '../base/text.ts';

export interface LocalTime {
  /** Seconds east of Greenwich. */
  readonly offset: number;
  readonly name: string;
}

export interface Transition extends LocalTime {
  /** Seconds since 1970. */
  readonly at: number;
}

const YEAR = 366 * 86_400;
/** After the last transition, readers look for a rule that this file does not have. So the last is far away. */
const END_OF_TIME = 2 ** 50;
const RESERVED_BYTES = 15;

function bigEndian(size: 1 | 4 | 8, values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(size * values.length);
  const view = new DataView(bytes.buffer);
  values.forEach((value, i) => {
    if (size === 8) view.setBigInt64(8 * i, BigInt(value));
    else if (size === 4) view.setInt32(4 * i, value);
    else view.setUint8(i, value);
  });
  return bytes;
}

function header(transitions: number, types: number, nameBytes: number): Uint8Array[] {
  return [encode('TZif2'), new Uint8Array(RESERVED_BYTES), bigEndian(4, [0, 0, 0, transitions, types, nameBytes])];
}

export function writeTzif(changes: readonly Transition[]): Uint8Array {
  const transitions = [...changes, ...changes.slice(-1).map((last) => ({ ...last, at: END_OF_TIME }))];
  const types: string[] = [];
  const records: Uint8Array[] = [];
  let names = '';
  const typeNumbers = transitions.map(({ at, offset, name }, i) => {
    const next = transitions[i + 1];
    const isSummer = next !== undefined && next.offset < offset && next.at - at < YEAR;
    const type = `${offset} ${name} ${isSummer}`;
    if (!types.includes(type)) {
      if (!names.includes(`${name}\0`)) names += `${name}\0`;
      types.push(type);
      records.push(bigEndian(4, [offset]), bigEndian(1, [Number(isSummer), names.indexOf(`${name}\0`)]));
    }
    return types.indexOf(type);
  });
  return concatenate([
    // The part for 32-bit readers is left empty.
    ...header(0, 0, 0),
    ...header(transitions.length, types.length, names.length),
    bigEndian(
      8,
      transitions.map(({ at }) => at),
    ),
    bigEndian(1, typeNumbers),
    ...records,
    encode(names),
  ]);
}
