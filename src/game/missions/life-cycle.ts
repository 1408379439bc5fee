/** Starting, checking and cleaning a mission. */
import { needsAddons } from '../../packs/addons.ts';
import type { Engine, Mission } from '../state/engine.ts';
import { fetchChapter } from './arrival.ts';
import { announceHints, readGoal } from './goal.ts';
import { runHook } from './hooks.ts';
import { watchLacks } from './lacks.ts';
import { land } from './landing.ts';
import type { Action } from '../state/log.ts';
import type { Chore } from '../shell/agenda.ts';
import type { Call, Flow } from '../shell/call.ts';
import { watchEnvironment } from '../shell/environment-changes.ts';

/** The values of GSH_LAST_ACTION. */
type LastAction = 'check_true' | 'check_false' | 'skip' | 'goto' | 'reset' | 'hardreset' | 'assert' | 'exit';

/** `again` has no introduction; `silent` has no warning about subshells either. */
type Manner = 'first' | 'again' | 'silent';

export function* buildWorld(call: Call): Flow<void> {
  for (const { id } of call.engine.list.entries)
    yield* runHook(call, { mission: id, name: 'static.sh', stage: 'shell' });
}

/** A mission once passed stays so. */
export function setStatus(engine: Engine, mission: Mission, status: 'skipped' | 'cancelled', reason?: string): void {
  const record = engine.record(mission);
  if (record.status !== 'passed') Object.assign(record, { status, reason });
}

/** Makes a mission the current one, before it starts: a game saved in between resumes there. */
export function aimAt(engine: Engine, number: number): void {
  engine.progress.current = (engine.missions[number - 1] ?? engine.current).id;
}

export function cancel(engine: Engine, mission: Mission, reason: string): void {
  setStatus(engine, mission, 'cancelled', reason);
  engine.progress.uncleaned = undefined;
  engine.note(mission.number, 'CANCEL_DEP_PB');
}

export function cleanChore(action: LastAction): Chore {
  return function* (call) {
    const { engine } = call;
    const mission = engine.progress.uncleaned;
    engine.running = engine.progress.uncleaned = undefined;
    engine.store();
    if (!mission) return;
    yield* land(call);
    const work = runHook(call, { mission, name: 'clean.sh' }, { variables: { GSH_LAST_ACTION: action } });
    yield* action === 'assert' ? work : warnIfLost(call, work);
  };
}

function* warnIfLost<Result>(call: Call, work: Flow<Result>): Flow<Result> {
  if (!call.inSubshell) return yield* work;
  const { result, changes } = yield* watchEnvironment(call, work);
  if (changes.length) yield* call.warn('subshell');
  return result;
}

/** Returns whether `init.sh` succeeded. */
function* setUp(call: Call, { id }: Mission): Flow<boolean> {
  const { world, progress, overheard } = call.engine;
  yield* land(call);
  if (progress.hasPlaces && !world.hasPlaces()) yield* buildWorld(call);
  yield* runHook(call, { mission: id, name: 'static.sh', stage: 'mission' });
  yield* land(call);
  overheard.begin();
  return (yield* runHook(call, { mission: id, name: 'init.sh', stage: 'mission' })) === 0;
}

/** Hands the player a mission that has been set up. Its clock runs from here, after a failed check too. */
function* begin(call: Call, mission: Mission, manner: Manner): Flow<void> {
  const { engine } = call;
  const { options } = engine;
  yield* land(call);
  engine.displaced = undefined;
  const record = engine.record(mission);
  if (record.status === 'new' || record.status === 'cancelled')
    Object.assign(record, { status: 'started', reason: undefined });
  const seconds = mission.timeLimit && mission.timeLimit * (options.timeFactor ?? 1);
  const deadline = seconds && Date.now() + seconds * 1000;
  engine.running = { mission, deadline };
  engine.note(mission.number, 'START');
  engine.emit({ type: 'started', mission: mission.id, number: mission.number, deadline });
  announceHints(engine, mission);
  if (manner === 'silent') return;
  yield* call.shell(`MISSION_NB=${mission.number}`);
  if (manner === 'first' && !options.quiet)
    yield* call.tell('started', { number: mission.number, title: mission.title }, 'cyan');
  if (seconds && !options.quiet) yield* call.tell('timeLimit', { count: Math.round(seconds) }, 'cyan');
  if (engine.listeners.size) yield* readGoal(call, mission);
}

/** Returns false if the mission is cancelled. */
function* tryToStart(call: Call, mission: Mission, manner: Manner): Flow<boolean> {
  const { engine } = call;
  const { progress, options } = engine;
  progress.current = mission.id;
  // That is no reason to cancel it: the game waits here.
  if (!(yield* fetchChapter(call, mission))) {
    engine.store();
    engine.announceJourney();
    announceHints(engine, mission);
    return true;
  }
  progress.uncleaned = mission.id;
  if (options.withoutAddons && needsAddons(engine.pack, mission.id, engine.listed)) {
    const { lacking } = options.withoutAddons;
    const reason = [lacking.length ? 'addonsLack' : 'noAddons', { features: lacking.join(', ') }] as const;
    cancel(engine, mission, engine.say(...reason));
    yield* call.warn('cancelled', { number: mission.number, mission: mission.id });
    yield* call.warn(...reason);
    return false;
  }
  const attempt = (): Flow<boolean> =>
    manner === 'silent' ? setUp(call, mission) : warnIfLost(call, setUp(call, mission));
  // Directories that the player has locked must not cost a mission.
  const attempts = function* (): Flow<boolean> {
    return (yield* attempt()) || (engine.world.unlock() && (yield* attempt()));
  };
  const { isReady, lack = engine.lacks.get(mission.id) } = yield* watchLacks(call, mission.id, attempts());
  const complaint = engine.overheard.end();
  // The script has itself moved the game on.
  if (progress.uncleaned !== mission.id) return true;
  if (!isReady || lack) {
    const reason = lack && engine.say('lacks', { need: lack });
    cancel(engine, mission, reason ?? (complaint || engine.say('initFailed')));
    yield* call.warn('cancelled', { number: mission.number, mission: mission.id });
    if (lack) yield* call.warn('lacks', { need: lack });
    return false;
  }
  yield* begin(call, mission, manner);
  return true;
}

function* finish(call: Call): Flow<void> {
  const { engine } = call;
  const passed = engine.missions.filter((mission) => engine.record(mission).status === 'passed').length;
  engine.progress.finished ||= passed > 0;
  engine.note(engine.missions.length + 1, 'UNKNOWN_MISSION');
  if (passed) engine.emit({ type: 'finished' });
  yield* call.tell('finished', { passed, total: engine.missions.length }, 'green');
  const skipped = engine.missions.filter((mission) => engine.record(mission).status === 'skipped');
  const numbers = skipped.map(({ number }) => number).join(', ');
  if (numbers) yield* call.tell('leftForLater', { count: skipped.length, numbers }, 'yellow');
}

/** A cancelled mission gives way to the next. Past the last one, the game is over, and that one starts again. */
export function startChore(number: number, manner: Manner = 'first'): Chore {
  return function* (call) {
    const { missions } = call.engine;
    for (const mission of missions.slice(number - 1)) {
      if (yield* tryToStart(call, mission, mission.number === number ? manner : 'first')) return;
    }
    yield* finish(call);
    const last = missions.at(-1);
    if (last && number > last.number) yield* tryToStart(call, last, 'again');
  };
}

export interface Move {
  readonly number: number;
  readonly logged: Action;
  readonly cleaning: LastAction;
  readonly first?: Chore;
  readonly last?: Chore;
  /** Tells the player, once the move is saved. */
  readonly announce?: Flow<void>;
}

/** Leaves the current mission for another, or for itself. */
export function* moveTo(call: Call, { number, logged, cleaning, first, last, announce }: Move): Flow<void> {
  const { engine } = call;
  const from = engine.current.number;
  aimAt(engine, number);
  // On the agenda before anything is printed: the reader of a pipe may leave, and end this call.
  const chores = [first, cleanChore(cleaning), startChore(number, number === from ? 'again' : 'first'), last];
  call.agenda.add(...chores.filter((chore) => chore !== undefined));
  yield* engine.commit(call.program, from, logged);
  if (announce) yield* announce;
  yield* call.agenda.performOrLeave(call);
}

export function* runCheck(
  call: Call,
  mission: Mission,
  args: readonly string[],
): Flow<{ passed: boolean; reason: string }> {
  const { engine } = call;
  const late = Date.now() - (engine.running?.deadline ?? Infinity);
  if (late > 0) {
    const values = { seconds: Math.ceil(late / 1000) };
    yield* call.tell('tooLate', values);
    return { passed: false, reason: engine.say('tooLate', values) };
  }
  // Every script that started in a directory which is gone would complain of it.
  yield* land(call);
  engine.overheard.begin();
  const status = yield* runHook(call, { mission: mission.id, name: 'check.sh' }, { args });
  return { passed: status === 0, reason: engine.overheard.end() };
}
