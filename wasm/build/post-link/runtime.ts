/**
 * The globals and functions that resumable functions share. `src/kernel/abi/frames.ts` says where frames are kept.
 * A frame holds locals, then the number of its point, then its *resumer*: which function it is, and of which type.
 */
import { FRAMES_TOP_POINTER, SAVED_POINTER, State } from '../../../src/kernel/abi/frames.ts';
import { branch, type Code, constant, plain, type Plain, scope, switchOn, zero } from './code.ts';
import { ExternalKind, type Module, type Signature } from './module.ts';
import { Op, Type } from './opcodes.ts';

const ITERATIONS_BETWEEN_SUSPENSIONS = 20_000;
const WORD = 4;
/** A resumer is a function pointer, with the number of its signature above. */
const POINTER_BITS = 16;
const { i32 } = Type;

const MEMORY_OPS: Record<number, { load: number; store: number; size: number }> = {
  [Type.i64]: { load: Op.i64Load, store: Op.i64Store, size: 8 },
  [Type.f32]: { load: Op.f32Load, store: Op.f32Store, size: 4 },
  [Type.f64]: { load: Op.f64Load, store: Op.f64Store, size: 8 },
};
const WORD_OPS = { load: Op.i32Load, store: Op.i32Store, size: WORD };

const get = (local: number): Plain => plain(Op.localGet, local);
const wordAt = (address: number): Code => [constant(address), plain(Op.i32Load, 0, 0)];

function layOut(types: readonly number[]): { fields: { load: Plain; store: Plain }[]; size: number } {
  let size = 0;
  const fields = [...types, i32, i32].map((type) => {
    const ops = MEMORY_OPS[type] ?? WORD_OPS;
    const offset = size;
    size += ops.size;
    return { load: plain(ops.load, 0, offset), store: plain(ops.store, 0, offset) };
  });
  return { fields, size };
}

/** Lowers the pointer kept at `address`, and copies it to a local. */
function lower(address: number, size: number, local: number): Code {
  return [
    constant(address),
    ...wordAt(address),
    constant(size),
    plain(Op.i32Sub),
    plain(Op.localTee, local),
    plain(Op.i32Store, 0, 0),
  ];
}

export class Runtime {
  /** Not zero while suspending or resuming. */
  readonly state: Code;
  /** Counts an iteration, and says whether it is time to suspend. */
  readonly countDown: Code;
  /** Gives the number of the point being resumed. Throws instead, if the call there ended with a `longjmp`. */
  readonly finishResuming: Plain;
  private readonly globals: Record<'state' | 'counter' | 'throwing', number>;
  private readonly results = new Map<number, number>();
  private readonly helpers = new Map<string, Plain>();
  private readonly signatures: Signature[] = [];

  constructor(private readonly module: Module) {
    const word = (initial: number): number => module.addGlobal(i32, constant(initial));
    const [state, counter, throwing] = [word(State.RUNNING), word(ITERATIONS_BETWEEN_SUSPENSIONS), word(0)];
    this.globals = { state, counter, throwing };
    for (const type of [Type.i32, Type.i64, Type.f32, Type.f64])
      this.results.set(type, module.addGlobal(type, zero(type)));
    this.state = [plain(Op.globalGet, state)];
    const count = plain(Op.globalGet, counter);
    this.countDown = [count, constant(1), plain(Op.i32Sub), plain(Op.globalSet, counter), count, plain(Op.i32Eqz)];
    const finish = module.addFunction({ parameters: [], results: [i32] }, [
      ...this.state,
      constant(State.RUNNING),
      plain(Op.globalSet, state),
      plain(Op.globalGet, throwing),
      scope(Op.if, [
        constant(0),
        plain(Op.globalSet, throwing),
        plain(Op.call, module.functionNamed('__longjmp_again')),
      ]),
    ]);
    this.finishResuming = plain(Op.call, finish);
  }

  /** The result of the frame that ended last. */
  result(type: number): Plain {
    return plain(Op.globalGet, this.results.get(type) ?? NaN);
  }

  resumerOf(func: number): number {
    const { signature } = this.module.functionAt(func);
    if (!this.signatures.includes(signature)) this.signatures.push(signature);
    const pointer = this.module.addToTable(func);
    if (pointer >> POINTER_BITS) throw new Error('the program has too many functions');
    return pointer | (this.signatures.indexOf(signature) << POINTER_BITS);
  }

  /** Takes the point's number, the locals, and the resumer. */
  save(types: readonly number[]): Plain {
    return this.helper(`save ${types.join()}`, () => {
      const { fields, size } = layOut(types);
      const parameters = [i32, ...types, i32];
      const frame = parameters.length;
      const sources = [...types.map((_, i) => i + 1), 0, types.length + 1];
      const code = [
        ...lower(SAVED_POINTER, size, frame),
        ...fields.flatMap(({ store }, i) => [get(frame), get(sources[i] ?? NaN), store]),
        constant(State.SUSPENDING),
        plain(Op.globalSet, this.globals.state),
        constant(ITERATIONS_BETWEEN_SUSPENSIONS),
        plain(Op.globalSet, this.globals.counter),
      ];
      return this.module.addFunction({ parameters, results: [] }, code, [i32]);
    });
  }

  /** Removes the top frame, and gives its locals. */
  load(types: readonly number[]): Plain {
    return this.helper(`load ${types.join()}`, () => {
      const { fields, size } = layOut(types);
      const loads = fields.slice(0, types.length).flatMap(({ load }) => [get(0), load]);
      return this.module.addFunction(
        { parameters: [], results: types },
        [...lower(FRAMES_TOP_POINTER, size, 0), ...loads],
        [i32],
      );
    });
  }

  /** Exports `__state`, and `__resume(result, throwing)`, which resumes frame after frame until the program suspends. */
  export(): void {
    const { module, globals } = this;
    const [RESULT, THROWING, RESUMER] = [0, 1, 2];
    const [again, resumed] = [Symbol(), Symbol()];
    const setResult = (type: number): Plain => plain(Op.globalSet, this.results.get(type) ?? NaN);
    const belowTop = (words: number): Code => [
      ...wordAt(FRAMES_TOP_POINTER),
      constant(words * WORD),
      plain(Op.i32Sub),
      plain(Op.i32Load, 0, 0),
    ];
    const calls = this.signatures.map((signature) => [
      ...signature.parameters.map(zero),
      ...[get(RESUMER), constant(2 ** POINTER_BITS - 1), plain(Op.i32And)],
      plain(Op.callIndirect, module.typeIndex(signature), 0),
      ...signature.results.map(setResult),
      branch(Op.br, resumed),
    ]);
    const resumeOne = [
      ...[...belowTop(2), plain(Op.globalSet, globals.state), ...belowTop(1), plain(Op.localSet, RESUMER)],
      scope(Op.block, switchOn([get(RESUMER), constant(POINTER_BITS), plain(Op.i32ShrU)], calls), resumed),
      ...[...this.state, plain(Op.i32Eqz), branch(Op.brIf, again)],
    ];
    const code = [
      get(RESULT),
      setResult(i32),
      get(THROWING),
      plain(Op.globalSet, globals.throwing),
      scope(Op.loop, resumeOne, again),
    ];
    module.addExport(
      '__resume',
      ExternalKind.function,
      module.addFunction({ parameters: [i32, i32], results: [] }, code, [i32]),
    );
    module.addExport('__state', ExternalKind.global, globals.state);
  }

  private helper(key: string, add: () => number): Plain {
    const call = this.helpers.get(key) ?? plain(Op.call, add());
    this.helpers.set(key, call);
    return call;
  }
}
