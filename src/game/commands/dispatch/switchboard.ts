/**
 * The program behind the shell's `gsh` function. `begin` opens a call; each run then carries it on to its next step,
 * writes that to descriptor 3 and ends; `resume` brings the step's status. Calls nest, since scripts call `gsh`.
 */
import type { ProgramContext } from '../../../kernel/native/context.ts';
import type { Task } from '../../../kernel/native/program.ts';
import type { Observer } from '../../line/observer.ts';
import type { Engine } from '../../state/engine.ts';
import { Agenda } from '../../shell/agenda.ts';
import { Call, type Flow, type Hook, Step } from '../../shell/call.ts';

const STEP_DESCRIPTOR = 3;
const FAILURE = 1;

export type Request = (call: Call, args: readonly string[]) => Flow<number>;

export class Switchboard {
  private readonly open = new Map<number, { call: Call; flow: Flow<number> }>();
  private readonly agenda = new Agenda();
  private lastId = 0;
  private scriptsRunning = false;

  constructor(
    private readonly engine: Engine,
    private readonly observer: Observer,
    private readonly requests: ReadonlyMap<string, Request>,
  ) {}

  *main(program: ProgramContext): Task<number> {
    const [, verb, number, word = '', ...args] = program.argv;
    const id = verb === 'begin' ? this.begin(program, Number(number), word, args) : Number(number);
    const { call, flow } = this.open.get(id) ?? {};
    if (!call || !flow) return FAILURE;
    call.program = program;
    let goesOn = false;
    try {
      let next = flow.next(Number(word));
      while (!next.done && !(next.value instanceof Step)) next = flow.next(yield next.value);
      const code = next.value instanceof Step ? `__gsh_call=${id}; ${next.value.code}` : `return ${String(next.value)}`;
      yield* program.write(STEP_DESCRIPTOR, code);
      goesOn = !next.done;
      return 0;
    } finally {
      if (!goesOn) this.close(id);
      this.noticeScripts();
    }
  }

  /** The innermost script that a shell is sourcing. */
  hookOf(shellPid: number): Hook | undefined {
    return [...this.open.values()].findLast(({ call }) => call.shellPid === shellPid && call.hook)?.call.hook;
  }

  /** Drops the calls that can never be resumed: those of dead shells, and of one that has gone back to its prompt. */
  abandon(shellPid: number, survivor?: Call): void {
    for (const [id, { call }] of [...this.open].reverse()) {
      const isDead = (this.engine.kernel.table.get(call.shellPid)?.state ?? 'zombie') === 'zombie';
      if (call !== survivor && (isDead || call.shellPid === shellPid)) this.close(id);
    }
    this.noticeScripts();
  }

  private begin(program: ProgramContext, shellPid: number, name: string, args: readonly string[]): number {
    const call = new Call(this.engine, this.agenda, this.observer, ++this.lastId, shellPid, program);
    const flow = this.requests.get(name)?.(call, args);
    if (flow) this.open.set(call.id, { call, flow });
    return call.id;
  }

  private close(id: number): void {
    this.open.get(id)?.flow.return(FAILURE);
    this.open.delete(id);
  }

  private noticeScripts(): void {
    const running = [...this.open.values()].some(({ call }) => call.hook);
    if (running === this.scriptsRunning) return;
    this.scriptsRunning = running;
    this.engine.world.admitScripts(running);
    this.engine.emit({ type: 'scripts', running });
  }
}
