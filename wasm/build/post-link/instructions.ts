/** Splits a function's body into instructions. It knows those that clang emits with our flags, and rejects others. */
import { Reader } from './module.ts';

export const Op = {
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  try: 0x06,
  catch: 0x07,
  throw: 0x08,
  rethrow: 0x09,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  delegate: 0x18,
  catchAll: 0x19,
  drop: 0x1a,
  select: 0x1b,
  localGet: 0x20,
  localSet: 0x21,
  localTee: 0x22,
  globalGet: 0x23,
  globalSet: 0x24,
  firstLoad: 0x28,
  lastLoad: 0x35,
  lastStore: 0x3e,
  memorySize: 0x3f,
  i32Const: 0x41,
  i64Const: 0x42,
  f32Const: 0x43,
  f64Const: 0x44,
  i32Eqz: 0x45,
  i32Sub: 0x6b,
  lastNumeric: 0xc4,
  prefixed: 0xfc,
} as const;

const UNREACHABLE_NOP_ELSE = [0x00, 0x01, 0x05];
/** The operands of the prefixed instructions: eight saturating conversions, then memory.init, drop, copy and fill. */
const PREFIXED_OPERANDS = [0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 2, 1];

export interface Instruction {
  readonly op: number;
  readonly operands: readonly number[];
  /** The offset, in the body, of the next instruction. */
  readonly end: number;
}

const between = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

const OPERAND_COUNTS = new Map<number, number>(
  [
    [
      ...UNREACHABLE_NOP_ELSE,
      Op.end,
      Op.return,
      Op.catchAll,
      Op.drop,
      Op.select,
      ...between(Op.i32Eqz, Op.lastNumeric),
    ],
    [
      ...[Op.block, Op.loop, Op.if, Op.br, Op.brIf, Op.call, Op.delegate, ...between(Op.try, Op.rethrow)],
      ...between(Op.localGet, Op.globalSet),
      ...between(Op.memorySize, Op.i64Const),
    ],
    [Op.callIndirect, ...between(Op.firstLoad, Op.lastStore)],
  ].flatMap((ops, count) => ops.map((op) => [op, count] as const)),
);

function readOperands(op: number, reader: Reader): number[] {
  if (op === Op.brTable) return [...reader.list(() => reader.number()), reader.number()];
  if (op === Op.f32Const || op === Op.f64Const) {
    reader.position += op === Op.f32Const ? Float32Array.BYTES_PER_ELEMENT : Float64Array.BYTES_PER_ELEMENT;
    return [];
  }
  const count = op === Op.prefixed ? PREFIXED_OPERANDS[reader.number()] : OPERAND_COUNTS.get(op);
  if (count === undefined) throw new Error(`unknown WebAssembly instruction 0x${op.toString(16)}`);
  const operands = [];
  while (operands.length < count) operands.push(reader.number());
  return operands;
}

export function readInstructions(body: Uint8Array): Instruction[] {
  const reader = new Reader(body);
  // The declarations of the locals: how many, and of which type.
  reader.list(() => [reader.number(), reader.byte()]);
  const instructions = [];
  while (!reader.atEnd) {
    const op = reader.byte();
    instructions.push({ op, operands: readOperands(op, reader), end: reader.position });
  }
  return instructions;
}
