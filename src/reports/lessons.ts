/** The lessons of a term, as its reports tell of them. */
import { groupBy } from '../base/group-by.ts';
import { say } from '../base/words.ts';
import { lessonId } from '../lessons/identity.ts';
import type { Report } from './report.ts';
import type { Student } from './results.ts';

export interface Lesson {
  readonly id: string;
  /** No two are alike. */
  readonly title: string;
  /** Those of its latest edition. */
  readonly missions: readonly string[];
  /** By mission, in order: those, then the ones that only other editions have. */
  readonly titles: ReadonlyMap<string, string>;
  readonly reports: readonly Student[];
}

const idOfContent = ({ title, missions }: Report): string =>
  lessonId({ title, missions: missions.map(({ id }) => id) });

/** A report of version 1 names no lesson. It goes with a later one of the same game, or of the same title and missions. */
function lessonFinder(students: readonly Student[]): (student: Student) => string {
  const known = new Map<string, string>();
  for (const { report } of students)
    if (report.lesson) known.set(`game ${report.uid}`, report.lesson.id).set(idOfContent(report), report.lesson.id);
  for (const { report } of students) {
    const id = known.get(`game ${report.uid}`);
    if (id && !known.has(idOfContent(report))) known.set(idOfContent(report), id);
  }
  return ({ report }) => {
    const content = idOfContent(report);
    return report.lesson?.id ?? known.get(`game ${report.uid}`) ?? known.get(content) ?? content;
  };
}

function describe(id: string, reports: readonly Student[]): Lesson & { readonly begunAt: number } {
  const editionOf = ({ report }: Student): number => report.lesson?.edition ?? 0;
  // An edited report has the last word only if there is no other.
  const latestFirst = reports
    .toReversed()
    .sort((a, b) => Number(a.report.edited) - Number(b.report.edited) || editionOf(b) - editionOf(a));
  const titles = new Map<string, string>();
  for (const { id, title } of latestFirst.flatMap(({ report }) => report.missions))
    if (!titles.has(id)) titles.set(id, title);
  for (const id of reports.flatMap(({ results }) => [...results.keys()])) if (!titles.has(id)) titles.set(id, id);
  const { title, missions = [] } = latestFirst[0]?.report ?? {};
  const begunAt = reports.reduce(
    (first, { timeline, report }) => Math.min(first, timeline[0]?.time ?? report.madeAt / 1000),
    Infinity,
  );
  return {
    id,
    title: title || say('Untitled lesson'),
    missions: missions.map(({ id }) => id),
    titles,
    reports,
    begunAt,
  };
}

/** Takes the reports from the oldest to the newest, and gives the lessons in the order in which they were begun. */
export function lessonsOf(students: readonly Student[]): Lesson[] {
  const lessons = [...groupBy(students, lessonFinder(students))].map(([id, reports]) => describe(id, reports));
  const taken = new Set<string>();
  return lessons
    .sort((a, b) => a.begunAt - b.begunAt || a.title.localeCompare(b.title, 'en', { numeric: true }))
    .map((lesson) => {
      let { title } = lesson;
      // Canvas takes a number in round brackets for an assignment's.
      for (let copy = 2; taken.has(title); copy++) title = `${lesson.title} [${copy}]`;
      taken.add(title);
      return { ...lesson, title };
    });
}
