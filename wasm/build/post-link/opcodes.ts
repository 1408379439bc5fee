/** The instructions that clang emits with our flags. Any other is an error. */

export const Type = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, v128: 0x7b, none: 0x40 } as const;

export const Op = {
  unreachable: 0x00,
  nop: 0x01,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  try: 0x06,
  catch: 0x07,
  throw: 0x08,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  delegate: 0x18,
  drop: 0x1a,
  select: 0x1b,
  localGet: 0x20,
  localSet: 0x21,
  localTee: 0x22,
  globalGet: 0x23,
  globalSet: 0x24,
  i32Load: 0x28,
  i64Load: 0x29,
  f32Load: 0x2a,
  f64Load: 0x2b,
  lastLoad: 0x35,
  i32Store: 0x36,
  i64Store: 0x37,
  f32Store: 0x38,
  f64Store: 0x39,
  lastStore: 0x3e,
  i32Const: 0x41,
  i64Const: 0x42,
  f32Const: 0x43,
  f64Const: 0x44,
  i32Eqz: 0x45,
  i32Sub: 0x6b,
  i32And: 0x71,
  i32ShrU: 0x76,
  v128Const: 0xfd0c,
} as const;

/** After one of these bytes comes a second number, below 256. The opcode is then the two together, as 0xfd0c. */
export const PREFIXES: readonly number[] = [0xfc, 0xfd];

interface Shape {
  /** How many unsigned numbers follow the opcode. */
  readonly operands: number;
  readonly pops: number;
  readonly pushes: number;
}

const { i32, i64, f32, f64, v128, none } = Type;

/** First opcode, last opcode, operands, values popped, type pushed. */
const RANGES = [
  [Op.unreachable, Op.nop, 0, 0, none],
  [Op.return, Op.return, 0, 0, none],
  [Op.throw, Op.throw, 1, 1, none],
  [Op.drop, Op.drop, 0, 1, none],
  [Op.localSet, Op.localSet, 1, 1, none],
  [Op.localTee, Op.localTee, 1, 0, none],
  [Op.globalSet, Op.globalSet, 1, 1, none],
  // What these push depends on their operands.
  [Op.call, Op.call, 1, 0, none],
  [Op.callIndirect, Op.callIndirect, 2, 1, none],
  [Op.select, Op.select, 0, 2, none],
  [Op.localGet, Op.localGet, 1, 0, none],
  // Programs have no globals but their stack pointer and ours.
  [Op.globalGet, Op.globalGet, 1, 0, i32],
  // Loads and stores.
  [0x28, 0x28, 2, 1, i32],
  [0x29, 0x29, 2, 1, i64],
  [0x2a, 0x2a, 2, 1, f32],
  [0x2b, 0x2b, 2, 1, f64],
  [0x2c, 0x2f, 2, 1, i32],
  [0x30, 0x35, 2, 1, i64],
  [0x36, 0x3e, 2, 2, none],
  // Constants, whose operands are read apart.
  [0x41, 0x41, 0, 0, i32],
  [0x42, 0x42, 0, 0, i64],
  [0x43, 0x43, 0, 0, f32],
  [0x44, 0x44, 0, 0, f64],
  // Comparisons.
  [0x45, 0x45, 0, 1, i32],
  [0x46, 0x4f, 0, 2, i32],
  [0x50, 0x50, 0, 1, i32],
  [0x51, 0x66, 0, 2, i32],
  // Arithmetic.
  [0x67, 0x69, 0, 1, i32],
  [0x6a, 0x78, 0, 2, i32],
  [0x79, 0x7b, 0, 1, i64],
  [0x7c, 0x8a, 0, 2, i64],
  [0x8b, 0x91, 0, 1, f32],
  [0x92, 0x98, 0, 2, f32],
  [0x99, 0x9f, 0, 1, f64],
  [0xa0, 0xa6, 0, 2, f64],
  // Conversions.
  [0xa7, 0xab, 0, 1, i32],
  [0xac, 0xb1, 0, 1, i64],
  [0xb2, 0xb6, 0, 1, f32],
  [0xb7, 0xbb, 0, 1, f64],
  [0xbc, 0xbc, 0, 1, i32],
  [0xbd, 0xbd, 0, 1, i64],
  [0xbe, 0xbe, 0, 1, f32],
  [0xbf, 0xbf, 0, 1, f64],
  [0xc0, 0xc1, 0, 1, i32],
  [0xc2, 0xc4, 0, 1, i64],
  [0xfc00, 0xfc03, 0, 1, i32],
  [0xfc04, 0xfc07, 0, 1, i64],
  // memory.copy and memory.fill.
  [0xfc0a, 0xfc0a, 2, 3, none],
  [0xfc0b, 0xfc0b, 1, 3, none],
  // Vectors, which only the C library's bounded functions use: load, store, constant, splat, compare, combine, bitmask.
  [0xfd00, 0xfd00, 2, 1, v128],
  [0xfd0b, 0xfd0b, 2, 2, none],
  [Op.v128Const, Op.v128Const, 0, 0, v128],
  [0xfd0f, 0xfd0f, 0, 1, v128],
  [0xfd23, 0xfd24, 0, 2, v128],
  [0xfd4e, 0xfd51, 0, 2, v128],
  [0xfd64, 0xfd64, 0, 1, i32],
] as const;

const SHAPES = new Map<number, Shape>();
for (const [first, last, operands, pops, pushes] of RANGES) {
  for (let op: number = first; op <= last; op++) SHAPES.set(op, { operands, pops, pushes });
}

export function shapeOf(op: number): Shape {
  const shape = SHAPES.get(op);
  if (!shape) throw new Error(`unsupported WebAssembly instruction 0x${op.toString(16)}`);
  return shape;
}
