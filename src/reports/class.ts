/** The reports of a class, side by side. Every report counts, and the order in which they come makes no difference. */
import { groupBy } from '../base/group-by.ts';
import { percentage } from '../base/percentage.ts';
import type { Member } from './class-list.ts';
import { type Column, describeMissions } from './difficulty.ts';
import { type Lesson, lessonsOf } from './lessons.ts';
import { type Answer, type Doubt, findPeople, type Person } from './people.ts';
import { bestResults, type Student, totals } from './results.ts';

export type Flag = 'edited' | 'shared game' | 'corrected' | 'not on the list';

export interface Mark {
  readonly results: Student['results'];
  readonly passed: number;
  /** A mission that an edit has removed counts only for those who passed it. */
  readonly total: number;
  readonly percentage: number;
  /** Of the latest report. */
  readonly madeAt: number;
}

/** Its reports are those of the lessons that are shown. */
export interface Row extends Person, Mark {
  readonly flags: readonly Flag[];
  /** The other students who handed in the same game. */
  readonly sharesWith: readonly string[];
  /** The names and addresses that the student has corrected. */
  readonly formerly: readonly string[];
  /** By lesson, for those that were handed in. */
  readonly marks: ReadonlyMap<string, Mark>;
}

export interface ClassResults {
  /** Of the whole term. */
  readonly lessons: readonly Lesson[];
  readonly shown: readonly Lesson[];
  readonly rows: readonly Row[];
  readonly missions: readonly Column[];
  /** Those who are known, from the class list or from another lesson, and have handed in none of those shown. */
  readonly absent: readonly Person[];
  readonly doubts: readonly Doubt[];
  readonly hasList: boolean;
}

export interface ClassOptions {
  readonly members?: readonly Member[];
  readonly answers?: readonly Answer[];
  /** Its id. By default, the whole term. */
  readonly lesson?: string;
}

const collator = new Intl.Collator(undefined, { numeric: true });

export function withAddress({ name, email }: { readonly name: string; readonly email?: string }): string {
  return email ? `${name} <${email}>` : name;
}

/** From the oldest to the newest, each once. */
function inOrder(students: readonly Student[]): Student[] {
  const keyOf = ({ name, email, report, timeline }: Student): string =>
    JSON.stringify([report.uid, name, email, report.title, report.edited, timeline.at(-1)?.sum, report.madeAt]);
  return [...new Map(students.map((student) => [keyOf(student), student]))]
    .sort(([aKey, a], [bKey, b]) => a.report.madeAt - b.report.madeAt || (aKey < bKey ? -1 : 1))
    .map(([, student]) => student);
}

function markOf(reports: readonly Student[], lessons: readonly Lesson[]): Mark {
  const results = bestResults(reports);
  const { passed } = totals({ results });
  const due = new Set(lessons.flatMap(({ missions }) => missions));
  const total = passed + [...due].filter((id) => results.get(id)?.status !== 'passed').length;
  return { results, passed, total, percentage: percentage(passed, total), madeAt: reports.at(-1)?.report.madeAt ?? 0 };
}

export function gatherClass(
  students: readonly Student[],
  { members = [], answers = [], lesson }: ClassOptions = {},
): ClassResults {
  const ordered = inOrder(students);
  const lessons = lessonsOf(ordered);
  const shown = lessons.filter(({ id }) => lesson === undefined || id === lesson);
  const lessonOf = new Map(shown.flatMap((one) => one.reports.map((student) => [student, one])));
  const { people, doubts } = findPeople(ordered, members, answers);
  people.sort((a, b) => collator.compare(a.label, b.label));
  const games = people.flatMap((person) => person.reports.map(({ report }) => ({ person, uid: report.uid })));
  const players = groupBy(games, ({ uid }) => uid);

  const rowOf = (person: Person): Row => {
    const reports = person.reports.filter((student) => lessonOf.has(student));
    const others = reports
      .flatMap(({ report }) => players.get(report.uid) ?? [])
      .filter((one) => one.person !== person);
    const formerly = reports.flatMap(({ report }) => report.corrections ?? []).map(withAddress);
    const raised: [Flag, boolean][] = [
      ['edited', reports.some(({ report }) => report.edited)],
      ['shared game', others.length > 0],
      ['corrected', formerly.length > 0],
      ['not on the list', members.length > 0 && !person.member],
    ];
    const byLesson = [...groupBy(reports, (student) => lessonOf.get(student))];
    return {
      ...person,
      ...markOf(reports, shown),
      reports,
      flags: raised.flatMap(([flag, isRaised]) => (isRaised ? flag : [])),
      sharesWith: [...new Set(others.map((one) => one.person.label))],
      formerly: [...new Set(formerly)],
      marks: new Map(byLesson.flatMap(([one, own]) => (one ? [[one.id, markOf(own, [one])]] : []))),
    };
  };
  const all = people.map(rowOf);
  const rows = all.filter(({ reports }) => reports.length);
  const absent = all.filter(({ reports, member, name }) => !reports.length && (members.length ? member : name));
  const missions = describeMissions(new Map(shown.flatMap(({ titles }) => [...titles])), rows);
  return { lessons, shown, rows, missions, absent, doubts, hasList: members.length > 0 };
}
