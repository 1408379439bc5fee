/**
 * Rewrites a function so that it can be left at each of its points, and resumed there.
 *
 * Leaving is a branch to code at the function's end, which saves the live locals. Resuming needs a jump into the
 * middle, and WebAssembly can only jump to the end of an enclosing block. So each point becomes the end of a block,
 * and every block on the way to it is stretched back to the start of its *region*: the function, or the nearest loop
 * or try, which cannot be stretched. One test at the start of a region then reaches any point in it, or the start of
 * an inner region. A function that is not suspended pays that test, and one after each call.
 */
import {
  branch,
  type Code,
  constant,
  everyInstruction,
  type Instruction,
  type Label,
  plain,
  type Point,
  scope,
  switchOn,
  zero,
} from './code.ts';
import { liveLocals } from './liveness.ts';
import type { Func } from './module.ts';
import { Op, Type } from './opcodes.ts';
import type { Runtime } from './runtime.ts';

/** A point, or the start of an inner region, that the start of a region can jump to. */
interface Landing {
  readonly label: Label;
  readonly point: Point;
}

const hasPoints = (code: Code): boolean => everyInstruction(code).some(({ kind }) => kind === 'point');

export function makeResumable(runtime: Runtime, func: Func, index: number, code: Code): Code {
  const live = liveLocals(code);
  const typeOf = (local: number): number => func.locals[local] ?? Type.none;
  /** In the order of their types, so that few kinds of frame are needed. */
  const savedAt = (point: Point): number[] =>
    (live.get(point) ?? []).filter((local) => local !== point.result).sort((a, b) => typeOf(a) - typeOf(b));
  /** One for each set of locals. */
  const exits = new Map<string, { label: Label; locals: number[] }>();
  /** The constants that hold the points' numbers, which are given once a region is complete. */
  const numbers = new Map<Point, number[]>();
  let nextNumber = 1;

  function leaveAt(point: Point): Code {
    const locals = savedAt(point);
    const exit = exits.get(locals.join()) ?? { label: Symbol(), locals };
    const operands = [0];
    exits.set(locals.join(), exit);
    numbers.set(point, operands);
    const condition = point.cause === 'call' ? runtime.state : runtime.countDown;
    return [{ kind: 'plain', op: Op.i32Const, operands }, ...condition, branch(Op.brIf, exit.label), plain(Op.drop)];
  }

  /** Restores the locals of points that have the same ones, and jumps to the right point. */
  function restore(landings: readonly Landing[], point: Point): Code {
    const first = nextNumber;
    for (const landing of landings) numbers.get(landing.point)?.fill(nextNumber++);
    const labels = landings.map(({ label }) => label);
    const locals = savedAt(point);
    const { result } = point;
    return [
      runtime.load(locals.map(typeOf)),
      ...locals.toReversed().map((local) => plain(Op.localSet, local)),
      ...(result === undefined ? [] : [runtime.result(typeOf(result)), plain(Op.localSet, result)]),
      runtime.finishResuming,
      ...(labels.length === 1
        ? [branch(Op.br, ...labels)]
        : [constant(first), plain(Op.i32Sub), branch(Op.brTable, ...labels)]),
    ];
  }

  /** `head` runs first unless the region is being resumed. */
  function region(body: Code, head: Code = []): Code {
    const first = nextNumber;
    const dispatch: Instruction[] = [];
    /** For each point's number, counted from `first`: the start of its inner region, or its case below. */
    const destinations: (Label | number)[] = [];
    const groups = new Map<string, { point: Point; landings: Landing[] }>();
    let output: Instruction[] = [...runtime.state, scope(Op.if, dispatch), ...head];

    const close = (label: Label = Symbol(), type?: number): Label => {
      output = [scope(Op.block, output, label, type)];
      return label;
    };
    const land = (point: Point): void => {
      const key = `${savedAt(point).join()} ${point.result}`;
      const group = groups.get(key) ?? { point, landings: [] };
      groups.set(key, group);
      group.landings.push({ point, label: close() });
    };
    const append = (instructions: Code): void => {
      for (const instruction of instructions) {
        if (instruction.kind === 'point') {
          output.push(...leaveAt(instruction));
          land(instruction);
        } else if (instruction.kind !== 'scope' || !hasPoints(instruction.body)) {
          output.push(instruction);
        } else if (instruction.op === Op.block) {
          append(instruction.body);
          close(instruction.label, instruction.type);
        } else {
          const [opening, ...others] = instruction.body;
          const counted = opening?.kind === 'point' && opening.cause === 'loop';
          const [inner, counting] = counted ? [others, leaveAt(opening)] : [instruction.body, []];
          if (counted) land(opening);
          const [start, before] = [close(), nextNumber];
          output.push({ ...instruction, body: hasPoints(inner) ? region(inner, counting) : [...counting, ...inner] });
          destinations.push(...Array<Label>(nextNumber - before).fill(start));
        }
      }
    };
    append(body);

    const cases = [...groups.values()].map(({ point, landings }, i) => {
      destinations.push(...landings.map(() => i));
      return restore(landings, point);
    });
    const selector = [...runtime.state, constant(first), plain(Op.i32Sub)];
    const table = (labels: Label[]): Label[] =>
      destinations.flatMap((to) => (typeof to === 'number' ? (labels[to] ?? []) : to));
    dispatch.push(
      ...(cases.length === 1 && destinations.every((to) => to === 0) ? cases.flat() : switchOn(selector, cases, table)),
    );
    return output;
  }

  let output: Code = [...region(code), plain(Op.return)];
  const resumer = runtime.resumerOf(index);
  for (const { label, locals } of exits.values()) {
    output = [
      scope(Op.block, output, label, Type.i32),
      ...locals.map((local) => plain(Op.localGet, local)),
      constant(resumer),
      runtime.save(locals.map(typeOf)),
      ...func.signature.results.map(zero),
      plain(Op.return),
    ];
  }
  return output;
}
