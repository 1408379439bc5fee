/** What a new shell does before its first prompt. */
import { STDIN } from '../../kernel/process/descriptors.ts';
import { describeProblem } from '../../packs/problem.ts';
import type { Engine } from '../state/engine.ts';
import { framedText } from '../text/display.ts';
import { hookPath, runHook } from './hooks.ts';
import { watchLacks } from './lacks.ts';
import { cleanChore, startChore } from './life-cycle.ts';
import type { Chore } from '../shell/agenda.ts';
import { treasureChore } from './treasure.ts';
import type { Call, Flow } from '../shell/call.ts';

const LONGEST_ANSWER = 200;

function* ask(call: Call, question: 'askName' | 'askEmail'): Flow<string | undefined> {
  yield* call.program.printError(`${call.engine.say(question)} `);
  return (yield* call.program.readLine(STDIN))?.trim().slice(0, LONGEST_ANSWER);
}

export function* askPassport(call: Call): Flow<void> {
  const { engine } = call;
  while (engine.mode === 'passport' && !engine.progress.passport) {
    const name = yield* ask(call, 'askName');
    if (name === undefined) return;
    if (name) engine.progress.passport = { name, email: (yield* ask(call, 'askEmail')) || undefined };
  }
}

export function* greet(call: Call): Flow<void> {
  yield* call.print(`${framedText(call.engine.say('welcome'), 'Twinkle', call.display)}\n`);
}

/** A `static.sh` may pass over, the next time, what it has failed to make. A dummy mission has no next time. */
function* build(call: Call, mission: string): Flow<void> {
  const { engine } = call;
  const hook = { mission, name: 'static.sh', stage: 'shell' } as const;
  const run = function* (): Flow<boolean> {
    yield* runHook(call, hook);
    return true;
  };
  const { lack } = yield* watchLacks(call, mission, run());
  if (!lack) return;
  engine.lacks.set(mission, lack);
  if (engine.missions.some(({ id }) => id === mission)) return;
  const message = `${hookPath(hook)}: ${engine.say('lacks', { need: lack })}`;
  engine.emit({ type: 'fault', mission, file: hookPath(hook), message });
  yield* call.program.printError(`${message}\n`);
}

/** Only missions that are new to this game are built: in a resumed one, the world is the player's. */
function buildingChores(engine: Engine): Chore[] {
  const { progress } = engine;
  const unbuilt = [...new Set(engine.listed)].filter((id) => !progress.built.includes(id));
  const scripted = unbuilt.filter((id) => engine.has(id, 'static.sh'));
  progress.built.push(...unbuilt.filter((id) => !scripted.includes(id)));
  return scripted.map(
    (id, done) =>
      function* (call) {
        engine.emit({ type: 'building', done, total: scripted.length });
        yield* build(call, id);
        progress.built.push(id);
        progress.hasPlaces ||= engine.world.hasPlaces();
      },
  );
}

export function startUpChores(engine: Engine): Chore[] {
  const { progress, options, list, listed } = engine;
  const isNew = progress.current === undefined;
  const source = (name: string, missions: readonly string[]): Chore[] =>
    [...new Set(missions)].map((mission) => (call) => runHook(call, { mission, name, stage: 'shell' }));
  const won = listed.filter((id) => progress.treasures.some(({ mission }) => mission === id));
  return [
    askPassport,
    ...buildingChores(engine),
    ...source('gshrc', listed),
    // Treasures are comforts, and one of them may be to read a file of the player's.
    ...source('treasure.sh', engine.safeStart ? [] : won),
    // The last shell may have had no chance to do these.
    ...engine.missions.filter(({ id }) => id === progress.unrewarded && !engine.safeStart).map(treasureChore),
    cleanChore('exit'),
    function* (call) {
      engine.world.protect(engine.mode !== 'debug');
      for (const problem of list.problems.slice(0, 1))
        yield* call.warn('listCut', { problem: describeProblem(problem) });
      if (engine.safeStart) yield* call.warn('safeStart');
      if (isNew && !options.quiet) yield* greet(call);
    },
    (call) => startChore(engine.current.number)(call),
  ];
}
