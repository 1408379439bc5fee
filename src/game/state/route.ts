/** Where a player may go, and where the game leads. A chapter that branches from another can be played out of turn. */
import type { Engine, Mission } from './engine.ts';

/** The core path is one line of missions, and each branch is another. */
const lineOf = ({ chapter }: Mission): string => (chapter.branchesFrom ? chapter.id : '');

export const skipsFreely = ({ mode, options }: Engine): boolean => mode === 'debug' || options.freeSkipping === true;

/** Those that `gsh goto` leads to without the password. */
export function reachableMissions(engine: Engine): Set<Mission> {
  const { missions, options } = engine;
  if (skipsFreely(engine)) return new Set(missions);
  if (!options.postponing) return new Set(missions.slice(0, engine.furthest));
  const { current } = engine;
  const furthest = new Map<string, number>();
  for (const mission of missions) {
    const line = lineOf(mission);
    const isReached = mission === current || engine.record(mission).status !== 'new';
    if (isReached || !furthest.has(line)) furthest.set(line, mission.number);
  }
  return new Set(missions.filter((mission) => mission.number <= (furthest.get(lineOf(mission)) ?? 0)));
}

/** What a jump ahead leaves for later. To take a branch is to skip nothing. */
export function missionsJumped({ missions, current, options }: Engine, target: Mission): Mission[] {
  if (options.postponing && lineOf(target) !== lineOf(current)) return [];
  return missions.slice(current.number - 1, target.number - 1);
}

/**
 * The number of the mission that follows a first success: the next one not yet passed. A branch that was taken early
 * leads back to where the player had got to, and not on to what they are not ready for.
 */
export function numberAfter(engine: Engine, passed: Mission): number {
  const { missions } = engine;
  const statusOf = (mission: Mission): string => engine.record(mission).status;
  const next = missions.slice(passed.number).find((mission) => statusOf(mission) !== 'passed');
  const endsBranch = engine.options.postponing && lineOf(passed) && next?.chapter.id !== passed.chapter.id;
  if (endsBranch && next?.chapter.branchesFrom !== passed.chapter.id) {
    const left = missions.find((mission) => ['new', 'started'].includes(statusOf(mission)));
    if (left) return left.number;
  }
  return next?.number ?? missions.length + 1;
}
