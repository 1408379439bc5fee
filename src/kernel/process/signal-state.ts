/** One process's signals: what it does with each, which it blocks, and which are waiting. */
import {
  ActionFlag,
  Cause,
  difference,
  Handler,
  hasSignal,
  NO_SIGNALS,
  Signal,
  type SignalSet,
  signalSet,
  union,
} from '../abi/signals.ts';

export interface Action {
  /** A function pointer, or one of `Handler`. */
  readonly handler: number;
  readonly flags: number;
  readonly mask: SignalSet;
}

export interface SignalOrigin {
  readonly cause: number;
  readonly pid?: number;
  readonly uid?: number;
  readonly status?: number;
}

export type Effect = 'ignore' | 'terminate' | 'stop' | 'handle';

export const FROM_KERNEL: SignalOrigin = { cause: Cause.KERNEL };
export const STOP_SIGNALS: readonly number[] = [Signal.STOP, Signal.TSTP, Signal.TTIN, Signal.TTOU];
export const UNCATCHABLE = signalSet([Signal.KILL, Signal.STOP]);
const IGNORED_BY_DEFAULT: readonly number[] = [Signal.CHLD, Signal.CONT, Signal.URG, Signal.WINCH];
const DEFAULT_ACTION: Action = { handler: Handler.DEFAULT, flags: 0, mask: NO_SIGNALS };

export class SignalState {
  readonly pending = new Map<number, SignalOrigin>();
  /** Only those that differ from the default. */
  readonly actions: Map<number, Action>;
  private blocked: SignalSet;
  /** The usual mask, during a call such as `sigsuspend` that brings its own. */
  private usualMask: SignalSet | undefined;

  constructor(parent?: SignalState) {
    this.actions = new Map(parent?.actions);
    this.blocked = parent?.blocked ?? NO_SIGNALS;
  }

  get mask(): SignalSet {
    return this.blocked;
  }

  set mask(mask: SignalSet) {
    this.blocked = difference(mask, UNCATCHABLE);
  }

  action(signal: number): Action {
    return this.actions.get(signal) ?? DEFAULT_ACTION;
  }

  setAction(signal: number, action: Action): void {
    if (action.handler === Handler.DEFAULT && !(signal === Signal.CHLD && action.flags)) this.actions.delete(signal);
    else this.actions.set(signal, action);
    if (this.effect(signal) === 'ignore') this.pending.delete(signal);
  }

  /** Returns the function that puts their actions back. */
  ignoreForNow(signals: readonly number[]): () => void {
    const before = signals.map((signal) => [signal, this.action(signal)] as const);
    for (const signal of signals) this.setAction(signal, { ...DEFAULT_ACTION, handler: Handler.IGNORE });
    return () => before.forEach(([signal, action]) => this.setAction(signal, action));
  }

  effect(signal: number): Effect {
    const { handler } = this.action(signal);
    if (handler !== Handler.DEFAULT) return handler === Handler.IGNORE ? 'ignore' : 'handle';
    return IGNORED_BY_DEFAULT.includes(signal) ? 'ignore' : STOP_SIGNALS.includes(signal) ? 'stop' : 'terminate';
  }

  ignoresOrBlocks(signal: number): boolean {
    return this.action(signal).handler === Handler.IGNORE || hasSignal(this.blocked, signal);
  }

  /** The lowest pending signal that is not blocked, among those with a handler or those without. 0 if none. */
  due(kind: 'handled' | 'unhandled'): number {
    if (!this.pending.size) return 0;
    let lowest = 0;
    for (const signal of this.pending.keys()) {
      const matches = (this.effect(signal) === 'handle') === (kind === 'handled');
      if (matches && !hasSignal(this.blocked, signal) && (!lowest || signal < lowest)) lowest = signal;
    }
    return lowest;
  }

  /**
   * Whose handler runs next, or 0. Linux stacks them from the lowest signal up, as far as their masks allow, so the last
   * runs first. readline remembers only the latest signal: in another order, a resize would swallow a Ctrl-C.
   */
  nextToHandle(): number {
    let [next, blocked] = [0, this.blocked];
    for (const signal of [...this.pending.keys()].sort((a, b) => a - b)) {
      if (this.effect(signal) !== 'handle' || hasSignal(blocked, signal)) continue;
      [next, blocked] = [signal, union(blocked, this.action(signal).mask)];
    }
    return next;
  }

  take(signal: number): SignalOrigin {
    const origin = this.pending.get(signal) ?? FROM_KERNEL;
    this.pending.delete(signal);
    return origin;
  }

  /** Blocks what a handler wants blocked while it runs. Returns the mask to restore after it. */
  enterHandler(signal: number): SignalSet {
    const { flags, mask } = this.action(signal);
    const toRestore = this.usualMask ?? this.blocked;
    this.usualMask = undefined;
    this.mask = union(union(this.blocked, mask), signalSet(flags & ActionFlag.NODEFER ? [] : [signal]));
    if (flags & ActionFlag.RESETHAND) this.actions.delete(signal);
    return toRestore;
  }

  /** Until the current call returns. */
  useTemporaryMask(mask: SignalSet): void {
    this.usualMask ??= this.blocked;
    this.mask = mask;
  }

  endTemporaryMask(): void {
    this.blocked = this.usualMask ?? this.blocked;
    this.usualMask = undefined;
  }

  /** A new program has no handlers, but goes on ignoring and blocking. */
  forgetHandlers(): void {
    for (const [signal, { handler }] of this.actions) if (handler !== Handler.IGNORE) this.actions.delete(signal);
  }
}
