/** Which locals still matter at each suspension point. Saving only those leaves the engine free to forget the others. */
import { type Code, type Label, operandOf, type Point } from './code.ts';
import { Op } from './opcodes.ts';

/** Local n is bit n. */
type Locals = bigint;

const bit = (local: number): Locals => 1n << BigInt(local);

export function liveLocals(code: Code): Map<Point, number[]> {
  const atLabels = new Map<Label, Locals>();
  const atPoints = new Map<Point, Locals>();
  const atLabel = (label: Label): Locals => atLabels.get(label) ?? 0n;
  let settled = false;

  /** `onThrow` is what the handlers around this code need. */
  function liveBefore(instructions: Code, after: Locals, onThrow: Locals): Locals {
    return instructions.reduceRight((live, instruction) => {
      switch (instruction.kind) {
        case 'point':
          atPoints.set(instruction, live | onThrow);
          return live | onThrow;
        case 'branch':
          return instruction.targets.reduce(
            (all, target) => all | atLabel(target),
            instruction.op === Op.brIf ? live : 0n,
          );
        case 'scope': {
          const { op, label, body, catches } = instruction;
          if (op !== Op.loop) atLabels.set(label, live);
          const atStart = liveBefore(body, live, catches ? onThrow | atLabel(catches.target) : onThrow);
          if (op === Op.loop && atStart !== atLabel(label)) settled = false;
          if (op === Op.loop) atLabels.set(label, atStart);
          return atStart;
        }
        case 'plain': {
          const { op } = instruction;
          if (op === Op.localGet) return live | bit(operandOf(instruction));
          if (op === Op.localSet || op === Op.localTee) return live & ~bit(operandOf(instruction));
          if (op === Op.call || op === Op.callIndirect) return live | onThrow;
          return op === Op.throw ? onThrow : op === Op.return || op === Op.unreachable ? 0n : live;
        }
      }
    }, after);
  }

  while (!settled) {
    settled = true;
    liveBefore(code, 0n, 0n);
  }
  const members = (locals: Locals): number[] =>
    [...locals.toString(2)].reverse().flatMap((digit, local) => (digit === '1' ? [local] : []));
  return new Map([...atPoints].map(([point, locals]) => [point, members(locals)]));
}
