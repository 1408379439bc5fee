/** Parses a function's instructions, leaving out those that nothing can reach. */
import type { Reader } from './binary.ts';
import { branch, type Code, type Instruction, type Label, plain, scope } from './code.ts';
import { Op, PREFIXES, shapeOf, Type } from './opcodes.ts';

const NEVER_CONTINUE: readonly number[] = [Op.unreachable, Op.throw, Op.br, Op.brTable, Op.return];
const CLOSERS: readonly number[] = [Op.end, Op.catch, Op.delegate];

/** The result is one block: a branch to the function itself is a branch to it. */
export function readCode(reader: Reader, resultType: number): Code {
  const labels: Label[] = [];

  function readLabel(): Label {
    const label = labels.at(-1 - reader.unsigned());
    if (!label) throw new Error('a branch leaves its function');
    return label;
  }

  function readBody(label: Label): { body: Code; closer: number } {
    const body = [];
    labels.push(label);
    let op = reader.byte();
    for (let reachable = true; !CLOSERS.includes(op); op = reader.byte()) {
      const instruction = readInstruction(op);
      if (reachable) body.push(instruction);
      reachable &&= !NEVER_CONTINUE.includes(op);
    }
    labels.pop();
    return { body, closer: op };
  }

  function readScope(op: number, type: number): Instruction {
    const label = Symbol();
    const { body, closer } = readBody(label);
    const read = scope(op, body, label, type);
    if (closer === Op.end) return read;
    if (closer === Op.delegate) return { ...read, delegatesTo: readLabel() };
    // Nothing can branch into a handler, so its code moves out behind the `try`, where it can be resumed.
    const [caught, done] = [Symbol(), Symbol()];
    const guarded = { ...read, catches: { tag: reader.unsigned(), target: caught } };
    const handler = readBody(done);
    if (handler.closer !== Op.end) throw new Error('a try has several handlers');
    return scope(
      Op.block,
      [scope(Op.block, [guarded, branch(Op.br, done)], caught, Type.i32), ...handler.body],
      done,
      type,
    );
  }

  function readInstruction(byte: number): Instruction {
    const op = PREFIXES.includes(byte) ? (byte << 8) | reader.unsigned() : byte;
    switch (op) {
      case Op.block:
      case Op.loop:
      case Op.try:
        return readScope(op, reader.byte());
      case Op.br:
      case Op.brIf:
        return branch(op, readLabel());
      case Op.brTable:
        return branch(op, ...reader.list(readLabel), readLabel());
      case Op.i32Const:
        return plain(op, reader.signed());
      case Op.i64Const:
        return { ...plain(op), encoded: reader.encodedNumber() };
      case Op.f32Const:
      case Op.f64Const:
        return { ...plain(op), encoded: reader.take(op === Op.f32Const ? 4 : 8) };
      case Op.v128Const:
        return { ...plain(op), encoded: reader.take(16) };
      default: {
        const operands = [];
        while (operands.length < shapeOf(op).operands) operands.push(reader.unsigned());
        return { kind: 'plain', op, operands };
      }
    }
  }

  return [readScope(Op.block, resultType)];
}
