/** A class's results for a terminal, and for other programs. */
import { textsOf } from '../../base/words.ts';
import { slipKinds } from '../../game/coach/kinds.ts';
import { padCells, printable, widest } from '../../game/text/width.ts';
import type { ClassResults, Mark } from '../../reports/class.ts';
import { dayOf } from '../../reports/csv.ts';
import type { Column } from '../../reports/difficulty.ts';
import type { Entry } from '../../reports/people.ts';
import { duration, type Status, totals } from '../../reports/results.ts';

const MARKS: Record<Status, string> = { passed: '+', started: '?', skipped: 's', solved: 'a', cancelled: 'x' };
const HEADINGS = ['student', 'passed', 'attempts', 'hints', 'time', 'missions', 'flags'];
const LEGEND = '+ passed   ? started   s skipped   a solved by gsh auto   x cancelled   . not reached';

function troubleWith({ title, stuck, reasons, slips }: Column): string[] {
  if (!stuck && !reasons.length && !slips.length) return [];
  const kinds = new Map<string, unknown>(Object.entries(textsOf(slipKinds)));
  return [
    `${title}: ${stuck} stuck`,
    ...reasons.map(({ name, times }) => `  ${times} x check: ${name}`),
    ...slips.map(({ name, times }) => `  ${times} x slip: ${kinds.get(name) ?? name}`),
  ];
}

export function toTable({ rows, missions, shown, absent }: ClassResults): string {
  const lines = rows.map((row) => {
    const { attempts, hints, seconds } = totals(row);
    const marks = missions.map(({ id }) => row.results.get(id)?.status).map((status) => (status ? MARKS[status] : '.'));
    return [
      printable(row.label),
      `${row.passed}/${row.total}`,
      String(attempts),
      String(hints),
      duration(seconds),
      marks.join(''),
      row.flags.join(', '),
    ];
  });
  const table = [HEADINGS, ...lines];
  const widths = HEADINGS.map((_, i) => widest(table.map((cells) => cells[i] ?? '')));
  const padded = table.map((cells) => cells.map((cell, i) => padCells(cell, widths[i] ?? 0)).join('  '));
  const paragraphs = [
    padded.map((line) => line.trimEnd()),
    [LEGEND],
    shown.length > 1 ? [`Lessons (--lesson shows one): ${shown.map(({ title }) => title).join('; ')}`] : [],
    absent.length ? [`Not handed in: ${absent.map(({ label }) => label).join('; ')}`] : [],
    missions.flatMap(troubleWith),
  ];
  return `${paragraphs.flatMap((paragraph) => paragraph.map(printable).join('\n') || []).join('\n\n')}\n`;
}

export function toJson({ rows, missions, shown, absent, doubts }: ClassResults): string {
  const who = ({ label, email }: Entry): object => ({ name: label, email });
  const ofMark = (mark: Mark): object => ({
    ...totals(mark),
    missions: Object.fromEntries(mark.results),
    total: mark.total,
    percentage: mark.percentage,
    date: dayOf(mark.madeAt),
  });
  const students = rows.map((row) => {
    const { flags, sharesWith, formerly, marks } = row;
    const lessons = shown.flatMap(({ id, title }) => {
      const mark = marks.get(id);
      return mark ? { id, title, ...ofMark(mark) } : [];
    });
    return { ...who(row), flags, sharesWith, ...ofMark(row), formerly, lessons };
  });
  const all = {
    missions,
    students,
    lessons: shown.map(({ id, title, missions }) => ({ id, title, missions })),
    notHandedIn: absent.map(who),
    doubts: doubts.map(({ entries, reason }) => ({ reason, students: entries.map(who) })),
  };
  return `${JSON.stringify(all, undefined, 2)}\n`;
}
