/** The reports of a class, side by side. */
import { shortUid } from '../game/state/report-file.ts';
import type { Student } from './results.ts';

export type Flag = 'edited' | 'shared game';

export interface Row extends Student {
  /** Their name, or the start of their game's number. */
  readonly label: string;
  readonly flags: readonly Flag[];
  /** The other students who handed in the same game. */
  readonly sharesWith: readonly string[];
  /** How many older reports this one replaces. */
  readonly replaces: number;
}

export interface Column {
  readonly id: string;
  readonly title: string;
  readonly passed: number;
  /** Students who began it, and have not passed it. */
  readonly stuck: number;
  readonly failedChecks: number;
  readonly hints: number;
}

export interface ClassResults {
  readonly rows: readonly Row[];
  readonly missions: readonly Column[];
}

const collator = new Intl.Collator(undefined, { numeric: true });

const labelOf = ({ name, report }: Student): string => name || `#${shortUid(report)}`;

/** One student may type their name in more ways than one. Namesakes are told apart by their address. */
function identityOf({ name, email, report }: Student): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().split(/\s+/).sort().join(' ');
  return name ? `${plain}\n${email.toLowerCase()}` : report.uid;
}

function groupBy(students: readonly Student[], key: (student: Student) => string): Map<string, Student[]> {
  const groups = new Map<string, Student[]>();
  for (const student of students) {
    const group = groups.get(key(student)) ?? [];
    groups.set(key(student), group);
    group.push(student);
  }
  return groups;
}

function describeMission(id: string, title: string, rows: readonly Row[]): Column {
  const column = { id, title, passed: 0, stuck: 0, failedChecks: 0, hints: 0 };
  for (const { status, attempts, hints } of rows.flatMap(({ results }) => results.get(id) ?? [])) {
    if (status === 'passed') column.passed++;
    else if (status !== 'cancelled') column.stuck++;
    column.failedChecks += attempts - Number(status === 'passed');
    column.hints += hints;
  }
  return column;
}

export function gatherClass(students: readonly Student[]): ClassResults {
  const byGame = groupBy(students, ({ report }) => report.uid);
  const rows = [...groupBy(students, identityOf)].map(([identity, reports]): Row => {
    const latest = reports.reduce((best, other) => (other.report.madeAt > best.report.madeAt ? other : best));
    const others = (byGame.get(latest.report.uid) ?? []).filter((other) => identityOf(other) !== identity);
    const flags: Flag[] = [
      ...(latest.report.edited ? ['edited' as const] : []),
      ...(others.length ? ['shared game' as const] : []),
    ];
    const older = new Set(reports.map(({ report }) => report.madeAt));
    return {
      ...latest,
      label: labelOf(latest),
      flags,
      sharesWith: [...new Set(others.map(labelOf))],
      replaces: older.size - 1,
    };
  });
  rows.sort((a, b) => collator.compare(a.label, b.label));
  const titles = new Map<string, string>();
  for (const { report } of rows)
    for (const { id, title } of report.missions) if (!titles.has(id)) titles.set(id, title);
  return { rows, missions: [...titles].map(([id, title]) => describeMission(id, title, rows)) };
}
