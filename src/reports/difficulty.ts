/** Where a class has trouble, and why. */
import { groupBy } from '../base/group-by.ts';
import type { Report } from './report.ts';
import type { MissionResult, Student } from './results.ts';

/** Failed checks and hints together. */
const MANY_SETBACKS = 2;
const MANY_SLIPS = 5;
const LONG_SECONDS = 10 * 60;
const COMMONEST = 5;

export interface Frequency {
  /** A reason, or a kind of slip. */
  readonly name: string;
  readonly students: number;
  readonly times: number;
}

export interface Column {
  readonly id: string;
  readonly title: string;
  readonly passed: number;
  /** Students who have not passed it, and have had real trouble with it. */
  readonly stuck: number;
  readonly failedChecks: number;
  readonly hints: number;
  readonly undos: number;
  /** The commonest first. */
  readonly reasons: readonly Frequency[];
  readonly slips: readonly Frequency[];
}

type Tally = Map<string, number>;
type Noted = Report['missions'][number] & { readonly uid: string };

interface Effort {
  readonly result: MissionResult | undefined;
  readonly reasons: Tally;
  readonly slips: Tally;
  readonly undos: number;
}

const sum = (counts: Iterable<number>): number => [...counts].reduce((total, count) => total + count, 0);

/** Reports of one game repeat each other's counts. Those of different games add up. */
function tally(noted: readonly Noted[], countsOf: (one: Noted) => Record<string, number> | undefined): Tally {
  const all: Tally = new Map();
  for (const ofGame of groupBy(noted, ({ uid }) => uid).values()) {
    const counts = ofGame.flatMap((one) => Object.entries(countsOf(one) ?? {}));
    for (const [name, same] of groupBy(counts, ([name]) => name))
      all.set(name, (all.get(name) ?? 0) + Math.max(...same.map(([, count]) => count)));
  }
  return all;
}

function isStuck({ result, slips }: Effort): boolean {
  if (!result || result.status === 'passed' || result.status === 'cancelled') return false;
  const [setbacks, slipped] = [result.attempts + result.hints, sum(slips.values())];
  if (result.status === 'solved' || setbacks >= MANY_SETBACKS || slipped >= MANY_SLIPS) return true;
  // Any one of these is a first try, a tab left open, or a mission passed over.
  const signs = [setbacks + slipped > 0, result.seconds >= LONG_SECONDS, result.status === 'skipped'];
  return signs.filter(Boolean).length > 1;
}

function commonest(tallies: readonly Tally[]): Frequency[] {
  const counts = tallies.flatMap((one) => [...one]).filter(([, count]) => count > 0);
  return [...groupBy(counts, ([name]) => name)]
    .map(([name, same]) => ({ name, students: same.length, times: sum(same.map(([, count]) => count)) }))
    .sort((a, b) => b.students - a.students || b.times - a.times || (a.name < b.name ? -1 : 1))
    .slice(0, COMMONEST);
}

export function describeMissions(
  titles: ReadonlyMap<string, string>,
  rows: readonly { readonly results: Student['results']; readonly reports: readonly Student[] }[],
): Column[] {
  const students = rows.map(({ results, reports }) => {
    const noted = reports.flatMap(({ report: { uid, missions } }) => missions.map((one) => ({ ...one, uid })));
    return { results, byMission: groupBy(noted, ({ id }) => id) };
  });
  return [...titles].map(([id, title]) => {
    const efforts = students.map(({ results, byMission }): Effort => {
      const noted = byMission.get(id) ?? [];
      return {
        result: results.get(id),
        reasons: tally(noted, ({ reasons }) => reasons),
        slips: tally(noted, ({ slips }) => slips),
        undos: sum(tally(noted, ({ undos = 0 }) => ({ undos })).values()),
      };
    });
    const results = efforts.flatMap(({ result }) => result ?? []);
    return {
      id,
      title,
      passed: results.filter(({ status }) => status === 'passed').length,
      stuck: efforts.filter(isStuck).length,
      failedChecks: sum(results.map(({ status, attempts }) => Math.max(0, attempts - Number(status === 'passed')))),
      hints: sum(results.map(({ hints }) => hints)),
      undos: sum(efforts.map(({ undos }) => undos)),
      reasons: commonest(efforts.map(({ reasons }) => reasons)),
      slips: commonest(efforts.map(({ slips }) => slips)),
    };
  });
}
