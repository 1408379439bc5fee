/** Where a game goes on when its lesson has been edited, or has been played further on another computer. */
import type { Engine, Mission } from './engine.ts';
import type { Carried } from './options.ts';
import { writtenMessage } from './treasure-message.ts';

/** A player who had finished, or whose mission has been passed elsewhere, goes to the first that is left. */
export function leavePassedMission(engine: Engine): void {
  const statusOf = (mission: Mission): string => engine.record(mission).status;
  const next = engine.missions.find((mission) => ['new', 'started'].includes(statusOf(mission)));
  if (!next) return;
  engine.progress.finished = false;
  if (statusOf(engine.current) === 'passed') engine.progress.current = next.id;
}

function grantTreasure(engine: Engine, mission: Mission): void {
  const message = writtenMessage(engine, mission).trimEnd();
  if (message || engine.has(mission.id, 'treasure.sh'))
    engine.progress.treasures.push({ mission: mission.id, message });
}

/** It only ever adds to the game. Call it once the log knows the list. */
export function carryOver(engine: Engine, { passed, skipped, current }: Carried): void {
  const { progress, missions } = engine;
  let isBehind = progress.current === undefined;
  for (const mission of missions) {
    const record = engine.record(mission);
    if (passed.includes(mission.id) && record.status !== 'passed') {
      [record.status, isBehind] = ['passed', true];
      engine.log.add(mission.number, 'CARRIED');
      grantTreasure(engine, mission);
    } else if (skipped.includes(mission.id) && record.status === 'new') {
      [record.status, isBehind] = ['skipped', true];
    }
  }
  if (!isBehind) return;
  progress.current = current ?? engine.current.id;
  progress.finished ||= missions.every((mission) => engine.record(mission).status === 'passed');
  leavePassedMission(engine);
  engine.emit({ type: 'carried' });
}
