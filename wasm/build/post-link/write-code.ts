import type { Writer } from './binary.ts';
import type { Code, Label, Plain } from './code.ts';
import { Op } from './opcodes.ts';

/** Encodes a function's instructions, with their final `end`. */
export function writeCode(writer: Writer, code: Code): void {
  const depths = new Map<Label, number>();
  /**
   * For each label, the depth of the innermost `try` at or around it, or the function's. An exception that is delegated
   * to a block goes on to there in any engine, and WebKit accepts no other target.
   */
  const handlerDepths = new Map<Label, number>();
  const writeLabel = (label: Label, depth: number, table = depths): unknown =>
    writer.unsigned(depth - (table.get(label) ?? NaN));

  function writePlain({ op, operands, encoded }: Plain): void {
    if (op > 0xff) writer.byte(op >> 8).unsigned(op & 0xff);
    else writer.byte(op);
    for (const operand of operands) writer[op === Op.i32Const ? 'signed' : 'unsigned'](operand);
    if (encoded) writer.bytes(encoded);
  }

  function writeAll(instructions: Code, depth: number, handlerDepth: number): void {
    for (const instruction of instructions) {
      if (instruction.kind === 'point') throw new Error('a suspension point was left in the code');
      if (instruction.kind === 'plain') {
        writePlain(instruction);
      } else if (instruction.kind === 'branch') {
        writer.byte(instruction.op);
        if (instruction.op === Op.brTable) writer.unsigned(instruction.targets.length - 1);
        for (const target of instruction.targets) writeLabel(target, depth);
      } else {
        const { op, type, label, body, catches, delegatesTo } = instruction;
        writer.byte(op).byte(type);
        depths.set(label, depth + 1);
        const innerHandlerDepth = op === Op.try ? depth + 1 : handlerDepth;
        handlerDepths.set(label, innerHandlerDepth);
        writeAll(body, depth + 1, innerHandlerDepth);
        if (catches) writer.byte(Op.catch).unsigned(catches.tag).byte(Op.br);
        if (catches) writeLabel(catches.target, depth + 1);
        writer.byte(delegatesTo ? Op.delegate : Op.end);
        if (delegatesTo) writeLabel(delegatesTo, depth, handlerDepths);
      }
    }
  }

  writeAll(code, 0, 0);
  writer.byte(Op.end);
}
