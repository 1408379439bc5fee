/** `shellkeep grade`: the results of a class, from its reports. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { padCells, widest } from '../../game/text/width.ts';
import { type ClassResults, gatherClass } from '../../reports/class.ts';
import { type Separator, separatorFor, toCsv } from '../../reports/csv.ts';
import { readReport, REPORT_LIMITS, ReportError } from '../../reports/report.ts';
import { duration, type Status, type Student, studyReport, totals } from '../../reports/results.ts';

const MARKS: Record<Status, string> = { passed: '+', started: '?', skipped: 's', solved: 'a', cancelled: 'x' };
const HEADINGS = ['student', 'passed', 'attempts', 'hints', 'time', 'missions', 'flags'];
const LEGEND = '+ passed   ? started   s skipped   a solved by gsh auto   x cancelled   . not reached';

/** A name must not be able to drive the teacher's terminal. */
const printable = (text: string): string => text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '?');

function toTable({ rows, missions }: ClassResults): string {
  const lines = rows.map((row) => {
    const { passed, attempts, hints, seconds } = totals(row);
    const marks = missions.map(({ id }) => row.results.get(id)?.status).map((status) => (status ? MARKS[status] : '.'));
    return [
      printable(row.label),
      `${passed}/${missions.length}`,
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
  return `${padded.map((line) => line.trimEnd()).join('\n')}\n\n${LEGEND}\n`;
}

function toJson({ rows, missions }: ClassResults): string {
  const students = rows.map((row) => {
    const { label: name, email, flags, sharesWith, results } = row;
    return { name, email, flags, sharesWith, ...totals(row), missions: Object.fromEntries(results) };
  });
  return `${JSON.stringify({ missions, students }, undefined, 2)}\n`;
}

/** A folder stands for the files in it. A bad file is named, and the others are still read. */
function readStudents(path: string): Student[] {
  try {
    const stats = statSync(path);
    if (stats.isDirectory())
      return readdirSync(path).flatMap((name) => (name.startsWith('.') ? [] : readStudents(join(path, name))));
    if (!stats.isFile()) throw new ReportError('foreign');
    if (stats.size > REPORT_LIMITS.bytes) throw new ReportError('too large');
    return [studyReport(readReport(readFileSync(path)))];
  } catch (error) {
    if (!(error instanceof ReportError || (error instanceof Error && 'syscall' in error))) throw error;
    console.error(printable(`shellkeep: ${path}: ${error.message}`));
    process.exitCode = 1;
    return [];
  }
}

export const grade = new Command('grade')
  .description("show a class's results")
  .argument('<files...>', 'reports, or folders of them')
  .addOption(new Option('-f, --format <format>').choices(['table', 'csv', 'json']).default('table'))
  .addOption(
    new Option('--separator <character>', 'for CSV')
      .choices([',', ';'])
      .default(separatorFor(), 'as your locale has it'),
  )
  .action((paths: string[], { format, separator }: { format: 'table' | 'csv' | 'json'; separator: Separator }) => {
    const results = gatherClass(paths.flatMap(readStudents));
    process.stdout.write(
      format === 'csv' ? toCsv(results, separator) : format === 'json' ? toJson(results) : toTable(results),
    );
  });
