/** Files that a platform's gradebook imports as they are: a row for each student, and a percentage for each lesson. */
import { groupBy } from '../base/group-by.ts';
import type { ClassResults, Row } from './class.ts';
import { csvLines } from './csv.ts';

export interface Gradebook {
  readonly csv: string;
  /** The students that the platform could not find. */
  readonly leftOut: readonly Row[];
}

const ADDRESS = /^[^\s@=+-][^\s@]*@[^\s@]+$/;
const FULL_MARKS = 100;

/** Empty for a lesson that was not handed in, which leaves the platform's mark as it is. */
function marksOf({ marks }: Row, { shown }: ClassResults): (number | '')[] {
  return shown.map(({ id }) => marks.get(id)?.percentage ?? '');
}

/** Moodle finds students by one column, never by name, and one that it cannot find fails the whole import. */
function forMoodle(results: ClassResults): Gradebook {
  const known = results.rows.filter(({ member }) => member || !results.hasList);
  const columns: [string, (row: Row) => string | undefined][] = [
    ['Email address', ({ member }) => member?.email],
    ['Username', ({ member }) => member?.login],
    ['ID number', ({ member }) => member?.idNumber],
  ];
  const filled = ([, valueOf]: (typeof columns)[number]): number => known.filter(valueOf).length;
  // What the class list says is surer than what students have typed.
  const [best] = columns.filter(filled).sort((a, b) => filled(b) - filled(a));
  const [heading, valueOf] = best ?? ['Email address', ({ email }: Row) => (ADDRESS.test(email) ? email : '')];
  const byValue = groupBy(known.filter(valueOf), (row) => valueOf(row)?.toLowerCase());
  const rows = [...byValue.values()].flatMap((same) => (same.length === 1 ? same : []));
  const lines = [
    [heading, ...results.shown.map(({ title }) => title)],
    ...rows.map((row) => [valueOf(row) ?? '', ...marksOf(row, results)]),
  ];
  return { csv: csvLines(lines, ',', 'as needed'), leftOut: results.rows.filter((row) => !rows.includes(row)) };
}

/** Canvas tries each column in turn, the name last, and asks about those that it cannot find. */
function forCanvas(results: ClassResults): Gradebook {
  const lines = [
    ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', ...results.shown.map(({ title }) => title)],
    ['Points Possible', '', '', '', '', ...results.shown.map(() => FULL_MARKS)],
    ...results.rows
      .filter(({ name }) => name)
      .map((row) => {
        const { canvasId = '', idNumber = '', login = '', section = '' } = row.member ?? {};
        return [row.name, canvasId, idNumber, login || row.email, section, ...marksOf(row, results)];
      }),
  ];
  return { csv: csvLines(lines, ',', 'as needed'), leftOut: results.rows.filter(({ name }) => !name) };
}

export const GRADEBOOKS = { moodle: forMoodle, canvas: forCanvas } as const;
export type Platform = keyof typeof GRADEBOOKS;
