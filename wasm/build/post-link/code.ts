/** A function's code as a tree, in which a branch names its label and not a depth. Blocks can then be added freely. */
import { Op, Type } from './opcodes.ts';

/** Only its identity matters. */
export type Label = symbol;

export interface Plain {
  readonly kind: 'plain';
  readonly op: number;
  readonly operands: readonly number[];
  /** The operand of a constant other than i32, as it was encoded. */
  readonly encoded?: Uint8Array;
}

export interface Branch {
  readonly kind: 'branch';
  readonly op: number;
  readonly targets: readonly Label[];
}

export interface Scope {
  readonly kind: 'scope';
  readonly op: number;
  readonly label: Label;
  readonly type: number;
  readonly body: Code;
  /** Of a `try`. Its handler does nothing but branch, with the exception's value: see `read-code.ts`. */
  readonly catches?: { readonly tag: number; readonly target: Label };
  readonly delegatesTo?: Label;
}

/** A place where the function may be left, and later resumed. The operand stack is empty there. */
export interface Point {
  readonly kind: 'point';
  /** It follows a call, or heads a loop. In the second case it resumes just before the loop. */
  readonly cause: 'call' | 'loop';
  /** The local that receives the call's result, if that is used. */
  readonly result?: number;
}

export type Instruction = Plain | Branch | Scope | Point;
export type Code = readonly Instruction[];

export const plain = (op: number, ...operands: number[]): Plain => ({ kind: 'plain', op, operands });
export const branch = (op: number, ...targets: Label[]): Branch => ({ kind: 'branch', op, targets });
export const constant = (value: number): Plain => plain(Op.i32Const, value);

export function scope(op: number, body: Code, label: Label = Symbol(), type: number = Type.none): Scope {
  return { kind: 'scope', op, label, type, body };
}

export function zero(type: number): Plain {
  if (type === Type.i32) return constant(0);
  const [op, bytes] = type === Type.i64 ? [Op.i64Const, 1] : type === Type.f32 ? [Op.f32Const, 4] : [Op.f64Const, 8];
  return { ...plain(op), encoded: new Uint8Array(bytes) };
}

/** Takes a number from the stack, and runs that case. No case may fall through to the next. */
export function switchOn(
  selector: Code,
  cases: readonly Code[],
  table: (labels: Label[]) => Label[] = (labels) => labels,
): Code {
  const labels = cases.map(() => Symbol());
  return cases.reduce<Code>(
    (inner, body, i) => [scope(Op.block, inner, labels[i]), ...body],
    [...selector, branch(Op.brTable, ...table(labels))],
  );
}

/** Every instruction, scopes before what they hold. */
export function everyInstruction(code: Code, found: Instruction[] = []): Instruction[] {
  for (const instruction of code) {
    found.push(instruction);
    if (instruction.kind === 'scope') everyInstruction(instruction.body, found);
  }
  return found;
}

export function is(instruction: Instruction | undefined, op: number): instruction is Plain {
  return instruction?.kind === 'plain' && instruction.op === op;
}

export function operandOf({ operands }: Plain): number {
  return operands[0] ?? 0;
}
