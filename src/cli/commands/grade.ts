/** `shellkeep grade`: the results of a class, from its reports. */
import { Command, Option } from 'commander';
import { isSameName } from '../../base/names.ts';
import { printable } from '../../game/text/width.ts';
import { PackError } from '../../packs/pack.ts';
import { type ClassResults, gatherClass, withAddress } from '../../reports/class.ts';
import { type Separator, separatorFor, toCsv } from '../../reports/csv.ts';
import { GRADEBOOKS, type Platform } from '../../reports/gradebooks.ts';
import type { Answer, Entry } from '../../reports/people.ts';
import { toJson, toTable } from '../grading/formats.ts';

interface Flags {
  readonly format: 'table' | 'csv' | 'json' | Platform;
  readonly separator: Separator;
  readonly lesson?: string;
  readonly classList?: string;
  readonly same?: readonly string[];
  readonly different?: readonly string[];
}

const warn = (text: string): void => console.error(printable(`shellkeep: ${text}`));
const collect = (word: string, earlier: string[] = []): string[] => [...earlier, word];
const describe = ({ label, email }: Entry): string => withAddress({ name: label, email });

/** `A=B`, where each side is a name, an address, or both as `NAME <ADDRESS>`. */
function answersTo(pair: string, isSame: boolean, { rows, absent }: ClassResults): Answer[] {
  const entries = [...rows, ...absent].flatMap((person) => person.entries);
  const named = (side: string): Entry[] =>
    entries.filter(
      (entry) =>
        [describe(entry), entry.email].some((text) => text && text.toLowerCase() === side.trim().toLowerCase()) ||
        isSameName(entry.label, side),
    );
  for (const { index } of pair.matchAll(/=/g)) {
    const [left, right] = [named(pair.slice(0, index)), named(pair.slice(index + 1))];
    const answers = left.flatMap((a) => right.map((b): Answer => ({ ids: [a.id, b.id], isSame })));
    if (answers.length) return answers;
  }
  throw new PackError(printable(`${pair}: write two students of these reports as NAME=NAME`));
}

function lessonNamed(wanted: string, { lessons }: ClassResults): string {
  const found =
    lessons.find(({ id, title }) => id === wanted || title === wanted) ??
    lessons.find(({ title }) => title.toLowerCase() === wanted.trim().toLowerCase());
  if (found) return found.id;
  const known = lessons.map(({ title }) => title).join('; ');
  throw new PackError(printable(`${wanted}: no such lesson in these reports, which have: ${known}`));
}

function render(results: ClassResults, { format, separator }: Flags): string {
  if (format === 'table') return toTable(results);
  if (format === 'json') return toJson(results);
  if (format === 'csv') return toCsv(results, separator);
  const { csv, leftOut } = GRADEBOOKS[format](results);
  for (const row of leftOut) warn(`${describe(row)} is left out: the platform could not tell who that is`);
  return csv;
}

export const grade = new Command('grade')
  .description("show a class's results")
  .argument('<files...>', "reports, folders of them, or a platform's zips of submissions")
  .addOption(
    new Option('-f, --format <format>').choices(['table', 'csv', 'json', ...Object.keys(GRADEBOOKS)]).default('table'),
  )
  .addOption(
    new Option('--separator <character>', 'for CSV')
      .choices([',', ';'])
      .default(separatorFor(), 'as your locale has it'),
  )
  .option('--lesson <title>', 'one lesson, by its title or id; by default, the whole term')
  .option('--class-list <file>', 'a CSV of the class, to show who has not handed in')
  .option('--same <a=b>', 'these two names or addresses are one student; may be repeated', collect)
  .option('--different <a=b>', 'these two are not; may be repeated', collect)
  .action(async (paths: string[], flags: Flags) => {
    const { membersAt, submissionsAt } = await import('../grading/inputs.ts');
    const { readSubmissions } = await import('../../reports/submissions.ts');
    const members = flags.classList === undefined ? [] : membersAt(flags.classList);
    const { students, refused } = await readSubmissions(paths.flatMap((path) => submissionsAt(path)));
    for (const { path, reason } of refused) warn(`${path}: ${reason}`);
    if (refused.length) process.exitCode = 1;

    const term = gatherClass(students, { members });
    const { same = [], different = [] } = flags;
    const answers = [
      ...same.flatMap((pair) => answersTo(pair, true, term)),
      ...different.flatMap((pair) => answersTo(pair, false, term)),
    ];
    const lesson = flags.lesson === undefined ? undefined : lessonNamed(flags.lesson, term);
    const results = answers.length || lesson ? gatherClass(students, { members, answers, lesson }) : term;
    for (const { entries, reason } of results.doubts)
      warn(`one student? (${reason}) Answer with --same or --different "${entries.map(describe).join('=')}"`);
    process.stdout.write(render(results, flags));
  });
