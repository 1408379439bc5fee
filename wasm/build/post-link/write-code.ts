import type { Writer } from './binary.ts';
import type { Code, Label, Plain } from './code.ts';
import { Op } from './opcodes.ts';

/** Encodes a function's instructions, with their final `end`. */
export function writeCode(writer: Writer, code: Code): void {
  const depths = new Map<Label, number>();
  const writeLabel = (label: Label, depth: number): unknown => writer.unsigned(depth - (depths.get(label) ?? NaN));

  function writePlain({ op, operands, encoded }: Plain): void {
    if (op > 0xff) writer.byte(op >> 8).unsigned(op & 0xff);
    else writer.byte(op);
    for (const operand of operands) writer[op === Op.i32Const ? 'signed' : 'unsigned'](operand);
    if (encoded) writer.bytes(encoded);
  }

  function writeAll(instructions: Code, depth: number): void {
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
        writeAll(body, depth + 1);
        if (catches) writer.byte(Op.catch).unsigned(catches.tag).byte(Op.br);
        if (catches) writeLabel(catches.target, depth + 1);
        writer.byte(delegatesTo ? Op.delegate : Op.end);
        if (delegatesTo) writeLabel(delegatesTo, depth);
      }
    }
  }

  writeAll(code, 0);
  writer.byte(Op.end);
}
