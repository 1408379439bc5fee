/** What one report says of each mission. */
import { firstsOfSittings, type LogEntry, parseLog } from '../game/state/log.ts';
import type { Report } from './report.ts';

/** In seconds. A longer silence is taken for a break, and counts as this much. */
const LONGEST_SILENCE = 30 * 60;
const OPENING = ['START', 'CANCEL_DEP_PB', 'CARRIED'];
const LEAVING = ['EXIT', 'TERM', 'HUP'];

/** `solved` is by `gsh auto`, with the password. */
export type Status = 'started' | 'passed' | 'solved' | 'skipped' | 'cancelled';

/** Up to the first success: playing a mission again costs nothing. */
export interface MissionResult {
  status: Status;
  /** Checks, the successful one included. */
  attempts: number;
  hints: number;
  seconds: number;
}

export interface Student {
  /** Empty for an anonymous game. */
  readonly name: string;
  readonly email: string;
  readonly report: Report;
  readonly timeline: readonly LogEntry[];
  /** By mission. */
  readonly results: ReadonlyMap<string, MissionResult>;
}

const STATUS_AFTER: Partial<Record<string, Status>> = {
  CHECK_OK: 'passed',
  CARRIED: 'passed',
  AUTO: 'solved',
  SKIP: 'skipped',
  CANCEL_DEP_PB: 'cancelled',
};

/** `submitter` stands in for the name of an anonymous game. */
export function studyReport(report: Report, submitter = ''): Student {
  const log = report.log.join('\n');
  const timeline = parseLog(log);
  // The time before these was not spent playing.
  const firsts = firstsOfSittings(log);
  const results = new Map<string, MissionResult>();
  timeline.forEach(({ mission, action, time }, index) => {
    if (!mission || (!OPENING.includes(action) && !results.has(mission))) return;
    const result = results.get(mission) ?? { status: 'started', attempts: 0, hints: 0, seconds: 0 };
    results.set(mission, result);
    if (result.status === 'passed' || result.status === 'solved') return;
    const previous = timeline[index - 1];
    if (previous?.mission === mission && !firsts.has(index) && !LEAVING.includes(previous.action)) {
      result.seconds += Math.min(LONGEST_SILENCE, Math.max(0, time - previous.time));
    }
    if (action === 'CHECK_OK' || action === 'CHECK_OOPS') result.attempts++;
    if (action === 'HINT') result.hints++;
    if (Object.hasOwn(STATUS_AFTER, action)) result.status = STATUS_AFTER[action] ?? result.status;
  });
  const { name = submitter, email = '' } = report.passport ?? {};
  return { name: name.trim(), email: email.trim(), report, timeline, results };
}

/** From the worst to the best. */
const RANKS: readonly Status[] = ['cancelled', 'started', 'skipped', 'solved', 'passed'];

/** For each mission, the result that went furthest. The order of `all` makes no difference. */
export function bestResults(all: readonly Pick<Student, 'results'>[]): Map<string, MissionResult> {
  const best = new Map<string, MissionResult>();
  const lead = (a: MissionResult, b: MissionResult): number =>
    RANKS.indexOf(a.status) - RANKS.indexOf(b.status) ||
    a.attempts - b.attempts ||
    a.hints - b.hints ||
    a.seconds - b.seconds;
  for (const [id, result] of all.flatMap(({ results }) => [...results])) {
    const rival = best.get(id);
    if (!rival || lead(result, rival) > 0) best.set(id, result);
  }
  return best;
}

export function totals({ results }: Pick<Student, 'results'>): Omit<MissionResult, 'status'> & { passed: number } {
  const sum = (measure: (result: MissionResult) => number): number =>
    [...results.values()].reduce((total, result) => total + measure(result), 0);
  return {
    passed: sum(({ status }) => Number(status === 'passed')),
    attempts: sum(({ attempts }) => attempts),
    hints: sum(({ hints }) => hints),
    seconds: sum(({ seconds }) => seconds),
  };
}

/** As `4:05`, or `1:04:05`. */
export function duration(seconds: number): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const twoDigits = (count: number): string => String(count).padStart(2, '0');
  return `${hours ? `${hours}:${twoDigits(minutes)}` : minutes}:${twoDigits(seconds % 60)}`;
}
