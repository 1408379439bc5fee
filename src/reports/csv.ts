/** A class's results for a spreadsheet. */
import type { ClassResults } from './class.ts';
import { totals } from './results.ts';

/** Without it, Excel takes the file for its own code page. */
const BYTE_ORDER_MARK = '\ufeff';
const LOOKS_LIKE_A_FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

export type Separator = ',' | ';';

/** Where decimals take a comma, Excel splits at semicolons. */
export function separatorFor(locale?: string): Separator {
  return (0.5).toLocaleString(locale).includes(',') ? ';' : ',';
}

type Cells = readonly (readonly (string | number)[])[];

export function csvLines(lines: Cells, separator: Separator, quotes: 'always' | 'as needed' = 'always'): string {
  const cell = (value: string | number): string => {
    if (typeof value === 'number' || value === '') return String(value);
    const text = `${LOOKS_LIKE_A_FORMULA.test(value) ? "'" : ''}${value}`;
    return quotes === 'always' || /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return lines.map((line) => `${line.map(cell).join(separator)}\r\n`).join('');
}

/** As `2030-01-31`, where the teacher is. */
export function dayOf(milliseconds: number): string {
  const date = new Date(milliseconds);
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part) => String(part).padStart(2, '0'))
    .join('-');
}

/** A row for each student. With a class list, those who have not handed in come last. */
export function toCsv({ rows, missions, shown, absent, hasList }: ClassResults, separator: Separator): string {
  const measures = ['attempts', 'hints', 'seconds'] as const;
  const header = [
    ...['student', 'email', 'flags', 'passed', ...measures],
    ...missions.flatMap(({ title }, index) =>
      ['status', ...measures].map((measure) => `${index + 1}. ${title}: ${measure}`),
    ),
    ...['lesson', 'date', 'percentage'],
  ];
  const lines = rows.map((row) => {
    const all = totals(row);
    const each = missions.flatMap(({ id }) => {
      const result = row.results.get(id);
      return [result?.status ?? '', ...measures.map((measure) => result?.[measure] ?? '')];
    });
    return [
      row.label,
      row.email,
      row.flags.join(', '),
      all.passed,
      ...measures.map((measure) => all[measure]),
      ...each,
      shown.flatMap(({ id, title }) => (row.marks.has(id) ? title : [])).join(' + '),
      dayOf(row.madeAt),
      row.percentage,
    ];
  });
  const blank = (hasList ? absent : []).map(({ label, email }) =>
    header.map((_, at) => [label, email, 'not handed in'][at] ?? ''),
  );
  return BYTE_ORDER_MARK + csvLines([header, ...lines, ...blank], separator);
}
