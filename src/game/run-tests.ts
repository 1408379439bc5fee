/**
 * Plays a list of missions as their own scripts say: for each, the goal, `test.sh`, then `auto.sh`. It is one game in
 * one shell, as a player's is; only a mission that ends or blocks the shell causes a new one.
 */
import { say } from '../base/words.ts';
import { HostInput, HostOutput } from '../kernel/io/host-stream.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { isFile, type Pack } from '../packs/pack.ts';
import type { GameEvent, MissionSummary } from './state/events.ts';
import { Game } from './game.ts';
import { Place } from './state/layout.ts';
import type { GameOptions } from './state/options.ts';

export const DEFAULT_TIME_LIMIT = 120;
const TRANSCRIPT_CHARACTERS = 20_000;
const NEXT_ORDER = `${Place.LIB}/next-order`;
/** Between two orders the shell does what it would do at a prompt. */
const OBEY = `while __gsh_order=$(${NEXT_ORDER} "$?"); do eval "$__gsh_order"; __gsh_outcome=$?; __gsh_prompt; (exit "$__gsh_outcome"); done`;

export interface MissionResult {
  readonly id: string;
  readonly number: number;
  readonly outcome: 'passed' | 'failed' | 'skipped';
  /** Empty if it passed. */
  readonly reason: string;
  /** The end of what the shell printed since the mission before. */
  readonly transcript: string;
}

export interface TestOptions extends Pick<GameOptions, 'entries' | 'languages'> {
  /** In seconds, for each mission. */
  readonly timeLimit?: number;
  readonly onResult?: (result: MissionResult) => void;
}

/** A game's shell that runs one command at a time. */
class Robot {
  transcript = '';
  private ended: Promise<void> | undefined;
  private give: (order: string) => void = () => {};
  private report: (status: number) => void = () => {};

  constructor(
    kernel: Kernel,
    private readonly game: Game,
  ) {
    const exchange = (status: number): Promise<string> =>
      new Promise((resolve) => {
        this.give = resolve;
        this.report(status);
      });
    kernel.install(NEXT_ORDER, function* (program) {
      yield* program.print(yield* program.await(exchange(Number(program.argv[1]))));
      return 0;
    });
  }

  /** Starts the shell if there is none. Returns whether it has got as far as waiting for an order. */
  async wake(): Promise<boolean> {
    if (this.ended) return true;
    const decoder = new TextDecoder();
    const input = new HostInput();
    input.end();
    const output = new HostOutput((bytes) => this.note(decoder.decode(bytes, { stream: true })));
    this.ended = this.game
      .play([input, output, output], { command: OBEY, hasPrompts: true })
      .then(() => (this.ended = undefined));
    return (await this.answer()) !== undefined;
  }

  /** Gives the status, or undefined if the shell ends. */
  async run(order: string): Promise<number | undefined> {
    if (!this.ended) return undefined;
    this.note(`$ ${order}\n`);
    this.give(order);
    return this.answer();
  }

  private note(text: string): void {
    this.transcript = (this.transcript + text).slice(-TRANSCRIPT_CHARACTERS);
  }

  private answer(): Promise<number | undefined> {
    return new Promise((resolve) => {
      this.report = resolve;
      void this.ended?.then(() => resolve(undefined));
    });
  }
}

/** The kernel must be fresh from `bootMachine`. It is shut down at the end. */
export async function runTests(kernel: Kernel, pack: Pack, options: TestOptions = {}): Promise<MissionResult[]> {
  const { entries, languages, timeLimit = DEFAULT_TIME_LIMIT, onResult } = options;
  const game = new Game(kernel, pack, { entries, languages, mode: 'debug', quiet: true, colour: false });
  const robot = new Robot(kernel, game);
  const faults = new Map<string, string>();
  let journey: Extract<GameEvent, { type: 'journey' }> | undefined;
  let clock: ReturnType<typeof setTimeout> | undefined;
  let timedOut = false;

  const summary = (number: number): MissionSummary | undefined => journey?.missions[number - 1];

  /** A dummy's fault counts against the mission at hand. */
  function fail(reason: string, id?: string): void {
    const mission = journey?.missions.find((other) => other.id === id) ?? summary(journey?.current ?? 0);
    if (mission && !faults.has(mission.id)) faults.set(mission.id, reason);
  }

  function windClock(): void {
    clearTimeout(clock);
    clock = setTimeout(() => {
      game.restartShell();
      windClock();
      timedOut = true;
    }, timeLimit * 1000);
  }

  game.subscribe((event) => {
    if (event.type === 'journey') journey = event;
    if (event.type === 'building' || (event.type === 'checked' && event.passed)) windClock();
    if (event.type === 'fault')
      fail(
        timedOut ? say('{file} took over {seconds} s', { file: event.file, seconds: timeLimit }) : event.message,
        event.mission,
      );
    if (event.type === 'exited' && timedOut) {
      fail(say('it took over {seconds} s', { seconds: timeLimit }));
      timedOut = false;
    }
  });

  async function play(number: number, id: string): Promise<Pick<MissionResult, 'outcome' | 'reason'>> {
    const [hasTest, hasAuto] = [isFile(pack, `${id}/test.sh`), isFile(pack, `${id}/auto.sh`)];
    const isSound = (): boolean => !faults.has(id) && summary(number)?.status !== 'cancelled';
    const hasStarted = summary(number)?.status !== 'new';
    if (isSound() && (hasTest || hasAuto || !hasStarted)) {
      await robot.wake();
      if (isSound() && journey?.current !== number) await robot.run(`gsh goto ${number}`);
    }
    if (isSound() && (hasTest || hasAuto)) await robot.run('gsh goal >/dev/null');
    if (isSound() && hasTest && (await robot.run('gsh test')) !== 0) fail(say('test.sh failed'), id);
    if (isSound() && hasAuto && summary(number)?.status !== 'passed') {
      await robot.run('gsh auto');
      if (isSound() && summary(number)?.status !== 'passed') fail(say('auto.sh did not complete the mission'), id);
    }
    if (!isSound())
      return {
        outcome: 'failed',
        reason: faults.get(id) ?? say('cancelled: {reason}', { reason: summary(number)?.reason ?? '' }),
      };
    return hasTest || hasAuto
      ? { outcome: 'passed', reason: '' }
      : { outcome: 'skipped', reason: say('no test.sh or auto.sh') };
  }

  try {
    windClock();
    // Each script that ends the shell as it starts is left out of the next start.
    for (let known = -1; !(await robot.wake()) && faults.size > known;) known = faults.size;
    const results: MissionResult[] = [];
    for (const { id, number } of journey?.missions ?? []) {
      windClock();
      const before = robot.transcript;
      robot.transcript = '';
      const verdict = await play(number, id);
      // A mission starts while the one before it ends: if it fails there, that is the transcript to read.
      const result = { id, number, ...verdict, transcript: (robot.transcript ||= before) };
      results.push(result);
      onResult?.(result);
    }
    return results;
  } finally {
    clearTimeout(clock);
    game.stop();
  }
}
