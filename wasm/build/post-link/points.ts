/** Marks a function's suspension points. What is on the operand stack at one goes through locals, which can be saved. */
import { type Code, type Instruction, is, operandOf, plain, type Plain, type Point } from './code.ts';
import type { Func, Module } from './module.ts';
import { Op, shapeOf, Type } from './opcodes.ts';
import type { Suspenders } from './suspenders.ts';

export function markPoints(module: Module, suspenders: Suspenders, func: Func): Code {
  const temporaries = new Map<string, number>();
  let marked = 0;

  function temporary(type: number, depth: number): number {
    const key = `${type} ${depth}`;
    const local = temporaries.get(key) ?? func.locals.push(type) - 1;
    temporaries.set(key, local);
    return local;
  }

  function point(cause: Point['cause'], result?: number): Point {
    marked++;
    return { kind: 'point', cause, result };
  }

  function simulate(stack: number[], instruction: Plain): void {
    const { pops, pushes } = shapeOf(instruction.op);
    stack.length -= pops;
    if (pushes !== Type.none) stack.push(pushes);
    if (instruction.op === Op.localGet) stack.push(func.locals[operandOf(instruction)] ?? Type.none);
    if (instruction.op !== Op.call && instruction.op !== Op.callIndirect) return;
    const { parameters, results } = module.signatureOfCall(instruction);
    stack.length -= parameters.length;
    stack.push(...results);
  }

  function markIn(code: Code, inTry: boolean): Instruction[] {
    const output: Instruction[] = [];
    /** The types on the operand stack. */
    const stack: number[] = [];
    let absorbed: Instruction | undefined;
    code.forEach((instruction, index) => {
      if (instruction.kind === 'scope') {
        const before = marked;
        const body = [
          ...(suspenders.loops.has(instruction) ? [point('loop')] : []),
          ...markIn(instruction.body, inTry || instruction.op === Op.try),
        ];
        if (marked > before && stack.length) throw new Error(`${func.name} keeps a value on the stack across a block`);
        output.push({ ...instruction, body });
        if (instruction.type !== Type.none) stack.push(instruction.type);
        return;
      }
      if (instruction !== absorbed) output.push(instruction);
      if (instruction.kind === 'branch' && instruction.op !== Op.br) stack.pop();
      if (instruction.kind !== 'plain') return;
      simulate(stack, instruction);
      if (!suspenders.mayLeadToOne(instruction)) return;

      const hasResult = module.signatureOfCall(instruction).results.length > 0;
      const next = code[index + 1];
      // A result that goes straight to a local needs no other, unless a handler may want that local's old value.
      if (
        hasResult &&
        stack.length === 1 &&
        (is(next, Op.drop) || (!inTry && (is(next, Op.localSet) || is(next, Op.localTee))))
      ) {
        const [local] = next.operands;
        output.push(local === undefined ? next : plain(Op.localSet, local), point('call', local));
        if (next.op === Op.localTee) output.push(plain(Op.localGet, operandOf(next)));
        absorbed = next;
        return;
      }
      const locals = stack.map(temporary);
      output.push(...locals.toReversed().map((local) => plain(Op.localSet, local)));
      output.push(
        point('call', hasResult ? locals.at(-1) : undefined),
        ...locals.map((local) => plain(Op.localGet, local)),
      );
    });
    return output;
  }

  return markIn(func.code ?? [], false);
}
