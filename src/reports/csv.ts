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

function cell(value: string | number): string {
  if (typeof value === 'number' || value === '') return String(value);
  return `"${LOOKS_LIKE_A_FORMULA.test(value) ? "'" : ''}${value.replaceAll('"', '""')}"`;
}

export function toCsv({ rows, missions }: ClassResults, separator: Separator): string {
  const measures = ['attempts', 'hints', 'seconds'] as const;
  const header = [
    ...['student', 'email', 'flags', 'passed', ...measures],
    ...missions.flatMap(({ title }, index) =>
      ['status', ...measures].map((measure) => `${index + 1}. ${title}: ${measure}`),
    ),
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
    ];
  });
  return BYTE_ORDER_MARK + [header, ...lines].map((line) => `${line.map(cell).join(separator)}\r\n`).join('');
}
