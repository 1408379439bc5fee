/** `gsh stat`: sums the game up. */
import type { MissionStatus } from '../state/events.ts';
import type { Command } from './command.ts';

export const stat: Command = function* (call) {
  const { engine } = call;
  const records = engine.missions.map((mission) => engine.record(mission));
  const count = (wanted: MissionStatus): number => records.filter(({ status }) => status === wanted).length;
  yield* call.tell('statistics', {
    total: records.length,
    passed: count('passed'),
    skipped: count('skipped'),
    cancelled: count('cancelled'),
    failures: records.reduce((sum, { failedChecks }) => sum + failedChecks, 0),
    hints: records.reduce((sum, { hintsShown }) => sum + hintsShown, 0),
  });
  return 0;
};
