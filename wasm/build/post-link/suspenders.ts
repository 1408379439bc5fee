/**
 * Decides where a program may be suspended: in a system call, at the head of a loop, and so in every call that can
 * lead to either.
 *
 * The kernel shares its thread with the programs, so a loop that makes no system call would keep it for ever. Loops
 * therefore count down, and suspend at zero. Two kinds go without, so that their callers stay as they are: those of
 * the C library's bounded functions, and innermost loops that only walk through memory, which end when it does.
 */
import { everyInstruction, type Instruction, is, operandOf, type Plain, type Scope } from './code.ts';
import type { Func, Module, Signature } from './module.ts';
import { Op } from './opcodes.ts';

const SYSCALL = 'kernel.syscall';

/** These, and all they call, have no counters. */
const BOUNDED_FUNCTIONS = new RegExp(
  `^(${[
    // A signal handler must never run in the middle of these.
    'heap_(allocate|allocate_zeroed|resize|release)|malloc|calloc|realloc|free|aligned_alloc|__libc_(malloc|calloc|realloc|free)',
    '__run_handlers|__enter_kernel',
    '(__)?mem(chr|rchr|cmp|mem)|(__)?st[rp]n?(len|cpy|cat|cmp|casecmp|dup)|(__)?str(r?chr|chrnul|c?spn|pbrk|str|coll)',
    'wcs(n?len|n?cmp|chr|coll|n?cpy)|wmem(chr|cmp|cpy)|mbr?(towc|len)|mbsrtowcs|wcrtomb|wcwidth|tow(lower|upper)',
    'fmod|pow|exp|log|sin|cos|__(u?(div|mod)ti3|u?divmodti4|(add|sub|mul|div)tf3)',
  ].join('|')})$`,
);

/** These loop, but seldom for long. */
const BRIEF_FUNCTIONS = /^(heap_release|free|strn?cmp|mbr?(towc|len))$/;

const isLoop = (instruction: Instruction): instruction is Scope =>
  instruction.kind === 'scope' && instruction.op === Op.loop;
const isCall = (instruction: Instruction): instruction is Plain =>
  is(instruction, Op.call) || is(instruction, Op.callIndirect);

/** Whether a loop makes only brief calls, can end, and loads from an address that it changes. */
function walksMemory(loop: Scope, isBrief: (call: Plain) => boolean): boolean {
  const body = everyInstruction(loop.body);
  if (body.some((instruction) => isLoop(instruction) || (isCall(instruction) && !isBrief(instruction)))) return false;
  if (!body.some((instruction) => instruction.kind === 'branch' && instruction.op !== Op.br)) return false;
  const changed = new Set(body.filter((one) => is(one, Op.localSet) || is(one, Op.localTee)).map(operandOf));
  return body.some((load, index) => {
    const address = body[index - 1];
    if (load.kind !== 'plain' || load.op < Op.i32Load || load.op > Op.lastLoad || address?.kind !== 'plain')
      return false;
    return address.op === Op.localGet ? changed.has(operandOf(address)) : address.op !== Op.i32Const;
  });
}

/** Tells the calls of the functions above, and of those that have no loop and call only such functions. */
function briefCalls(module: Module, contents: ReadonlyMap<Func, Instruction[]>): (call: Plain) => boolean {
  const brief = new Set(module.functions.filter(({ name }) => BRIEF_FUNCTIONS.test(name)));
  const isBrief = (call: Plain): boolean => call.op === Op.call && brief.has(module.functionAt(operandOf(call)));
  const loopless = [...contents].filter(([func, all]) => func.code && !all.some(isLoop));
  for (let known = -1; known < brief.size;) {
    known = brief.size;
    for (const [func, all] of loopless) if (all.filter(isCall).every(isBrief)) brief.add(func);
  }
  return isBrief;
}

export class Suspenders {
  readonly functions = new Set<Func>();
  readonly loops = new Set<Scope>();
  /** Of the functions above that a pointer can lead to. */
  private readonly signatures = new Set<Signature>();

  constructor(private readonly module: Module) {
    const contents = new Map(module.functions.map((func) => [func, everyInstruction(func.code ?? [])]));
    const calls = new Map([...contents].map(([func, all]) => [func, all.filter(isCall)]));
    const bounded = new Set(module.functions.filter(({ name }) => BOUNDED_FUNCTIONS.test(name)));
    for (const func of bounded) {
      for (const call of calls.get(func) ?? [])
        if (call.op === Op.call) bounded.add(module.functionAt(operandOf(call)));
    }

    const isBrief = briefCalls(module, contents);
    const pointedTo = new Set(module.table.map((index) => module.functionAt(index)));
    const add = (func: Func): void => {
      this.functions.add(func);
      if (pointedTo.has(func)) this.signatures.add(func.signature);
    };
    for (const [func, all] of contents) {
      const counted = bounded.has(func) ? [] : all.filter(isLoop).filter((loop) => !walksMemory(loop, isBrief));
      for (const loop of counted) this.loops.add(loop);
      if (counted.length || func.name === SYSCALL) add(func);
    }
    for (let known = 0; known < this.functions.size;) {
      known = this.functions.size;
      for (const [func, made] of calls)
        if (!this.functions.has(func) && made.some((call) => this.mayLeadToOne(call))) add(func);
    }
  }

  mayLeadToOne(instruction: Instruction): boolean {
    if (is(instruction, Op.call)) return this.functions.has(this.module.functionAt(operandOf(instruction)));
    return is(instruction, Op.callIndirect) && this.signatures.has(this.module.signatureOfCall(instruction));
  }
}
