/**
 * The kernel shares its thread with the programs, so a loop that makes no system call would keep it for ever. Each
 * loop therefore counts down one global, and calls the C library's `__tick` at zero.
 *
 * A counter is cheap, but it draws its function and all the callers into Asyncify, which is not. So two kinds of loop
 * go without: those of the C library's bounded functions, and innermost loops that only walk through memory, which
 * end when the memory does.
 */
import { Op, readInstructions, type Instruction } from './instructions.ts';
import { encodeSigned, encodeSized, encodeUnsigned, Module, SectionId } from './module.ts';

const ITERATIONS_PER_TICK = 20_000;
const I32 = 0x7f;
const MUTABLE = 1;
const NO_RESULT = 0x40;

/** These, and all they call, have no counters. */
const BOUNDED_FUNCTIONS = new RegExp(
  `^(${[
    // A signal handler must never run in the middle of these.
    'malloc|calloc|realloc|free|aligned_alloc|__libc_(malloc|calloc|realloc|free)',
    '__tick|__enter_kernel',
    '(__)?mem(chr|rchr|cmp|mem)|(__)?st[rp]n?(len|cpy|cat|cmp|casecmp|dup)|(__)?str(r?chr|chrnul|c?spn|pbrk|str|coll)',
    'wcs(n?len|n?cmp|chr|coll|n?cpy)|wmem(chr|cmp|cpy)|mbr?(towc|len)|mbsrtowcs|wcrtomb|wcwidth|tow(lower|upper)',
    'fmod|pow|exp|log|sin|cos|__(u?(div|mod)ti3|u?divmodti4|(add|sub|mul|div)tf3)',
  ].join('|')})$`,
);

interface Loop {
  /** Where its first instruction starts. */
  readonly offset: number;
  readonly body: readonly Instruction[];
}

function findLoops(instructions: readonly Instruction[]): Loop[] {
  const loops = [];
  const open: number[] = [];
  for (const [index, { op }] of instructions.entries()) {
    if (op === Op.block || op === Op.loop || op === Op.if || op === Op.try) open.push(index);
    if (op !== Op.end && op !== Op.delegate) continue;
    const start = open.pop() ?? -1;
    const head = instructions[start];
    if (head?.op === Op.loop) loops.push({ offset: head.end, body: instructions.slice(start + 1, index) });
  }
  return loops.sort((a, b) => a.offset - b.offset);
}

/** Whether a loop calls nothing, can end, and loads from an address that it changes. */
function walksMemory({ body }: Loop): boolean {
  if (body.some(({ op }) => op === Op.loop || op === Op.call || op === Op.callIndirect)) return false;
  if (!body.some(({ op }) => op === Op.brIf || op === Op.brTable)) return false;
  const changed = new Set(body.filter(({ op }) => op === Op.localSet || op === Op.localTee).map((i) => i.operands[0]));
  return body.some(({ op }, index) => {
    const address = body[index - 1];
    if (op < Op.firstLoad || op > Op.lastLoad || !address || address.op === Op.i32Const) return false;
    return address.op !== Op.localGet || changed.has(address.operands[0]);
  });
}

/** `if (--counter == 0) { counter = ITERATIONS_PER_TICK; __tick(); }` */
function counterCode(counter: number, tick: number): Uint8Array {
  const get = [Op.globalGet, ...encodeUnsigned(counter)];
  const set = [Op.globalSet, ...encodeUnsigned(counter)];
  return Uint8Array.from([
    ...[...get, Op.i32Const, 1, Op.i32Sub, ...set],
    ...[...get, Op.i32Eqz, Op.if, NO_RESULT],
    ...[Op.i32Const, ...encodeSigned(ITERATIONS_PER_TICK), ...set, Op.call, ...encodeUnsigned(tick)],
    Op.end,
  ]);
}

/** Returns the new global's index. */
function addCounterGlobal(module: Module): number {
  const globals = module.read(SectionId.global);
  const count = globals.number();
  const counter = [I32, MUTABLE, Op.i32Const, ...encodeSigned(ITERATIONS_PER_TICK), Op.end];
  module.replace(SectionId.global, [
    Uint8Array.from(encodeUnsigned(count + 1)),
    globals.rest(),
    Uint8Array.from(counter),
  ]);
  return count;
}

export function addLoopCounters(linked: Uint8Array): Uint8Array {
  const module = new Module(linked);
  const imported = module.countImportedFunctions();
  const code = module.read(SectionId.code);
  const functions = code.list(() => code.sized()).map((body) => ({ body, instructions: readInstructions(body) }));

  const named = [...module.functionNames()].filter(([, name]) => BOUNDED_FUNCTIONS.test(name));
  const bounded = new Set<number | undefined>(named.map(([index]) => index));
  for (const index of bounded) {
    for (const { op, operands } of functions[(index ?? 0) - imported]?.instructions ?? []) {
      if (op === Op.call) bounded.add(operands[0]);
    }
  }

  const counter = counterCode(addCounterGlobal(module), module.exportedFunction('__tick'));
  const bodies = functions.map(({ body, instructions }, index) => {
    const loops = bounded.has(imported + index) ? [] : findLoops(instructions).filter((loop) => !walksMemory(loop));
    const cuts = [0, ...loops.map(({ offset }) => offset)];
    const pieces = cuts.map((start, piece) => body.subarray(start, cuts[piece + 1]));
    return encodeSized(Buffer.concat(pieces.flatMap((piece, at) => (at === 0 ? [piece] : [counter, piece]))));
  });
  module.replace(SectionId.code, [Uint8Array.from(encodeUnsigned(bodies.length)), ...bodies]);
  return module.encode();
}
