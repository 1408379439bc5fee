import type { Action } from '../../../game/state/log.ts';
import { defineTexts, plural } from '../../../base/words.ts';

/** The end of the journey belongs to no mission, and all wrong passwords are worded alike. */
type WordedAction = Exclude<Action, 'UNKNOWN_MISSION' | `${string}:AUTH_FAILURE`>;

export const classTexts = defineTexts('class results', {
  title: 'Class results',
  drop: 'Drop your students’ reports here, or your platform’s zips of all submissions, for as many lessons as you like. They stay on this computer.',
  choose: 'Choose reports',
  chooseList: 'Add a class list (CSV)',
  exportCsv: 'Export CSV',
  // Translators: a verb, on a button that forgets the reports.
  clear: 'Clear',
  aboutTrust:
    'The game runs on the student’s machine. A report can show that it was tampered with, but nothing can prevent it.',
  reportsRead: plural('{count} report', '{count} reports'),
  others: plural('{count} other file passed over', '{count} other files passed over'),
  listRead: plural('{name}: {count} student', '{name}: {count} students'),
  moreRefused: 'Other files that were not read: {count}',
  whoIsWho: 'Who is who',
  oneStudent: 'Are {first} and {second} one student?',
  doubts: {
    'same email': 'They have the same email.',
    'same name': 'They have the same name.',
    'same game': 'They handed in the same game.',
    'like names': 'Their names are alike.',
  },
  onList: '{name} (class list)',
  same: 'One student',
  different: 'Two students',
  stranger: '{name} is not on the class list. Who is it?',
  // Translators: the first choice in a menu of students.
  nobody: 'Nobody on the list',
  answers: 'Your answers ({count})',
  // Translators: on a button beside an answer.
  takeBack: 'Take back',
  marks: 'Marks',
  // Translators: before a menu of lessons.
  show: 'Show',
  wholeTerm: 'The whole term',
  exportFor: { moodle: 'Export for Moodle', canvas: 'Export for Canvas' },
  importing: {
    moodle:
      'In Moodle, open Grades, then Import. Identify students by the first column, and map each lesson to a grade item out of 100.',
    canvas: 'In Canvas, open Grades, then Import. Each lesson is an assignment out of 100.',
  },
  leftOut:
    'Left out, because the platform could not tell who they are: {names}. Add its own list of the class, and say who is who.',
  absent: 'Not handed in ({count})',
  stuck: 'Where the class got stuck',
  // Translators: students.
  stuckCount: plural('{count} stuck', '{count} stuck'),
  missionSummary: 'passed: {passed} · failed checks: {failed} · hints: {hints} · undos: {undos}',
  // Translators: {text} is what the game said when a check failed.
  reason: plural('{count} student was told: “{text}”', '{count} students were told: “{text}”'),
  // Translators: {text} is a kind of mistake.
  slip: plural('{count} student slipped: {text}', '{count} students slipped: {text}'),
  students: 'Students ({count})',
  student: 'Student',
  attempts: 'Attempts',
  hints: 'Hints',
  // Translators: the time spent.
  time: 'Time',
  find: 'Find a student',
  more: 'Show more',
  legend: '✓ passed, … started, » skipped, × cancelled; then attempts, ? hints, and time. A name opens its timeline.',
  // Translators: of a mission, in a student's row.
  statuses: {
    passed: 'Passed',
    started: 'Started',
    skipped: 'Skipped',
    solved: 'Solved with the password',
    cancelled: 'Cancelled',
  },
  edited: 'Edited report',
  sharedWith: 'Same game as {names}',
  // Translators: {when} is a date and a time.
  madeAt: 'report of {when}',
  corrected: 'Corrected from {names}',
  notListed: 'Not on the class list',
  wrongPassword: 'Wrong password',
  // Translators: events in a student's timeline.
  actions: {
    START: 'Started',
    CHECK_OK: 'Passed',
    CHECK_OOPS: 'Failed check',
    HINT: 'Hint',
    SKIP: 'Skipped',
    GOTO: 'Went to another mission',
    RESET: 'Started again',
    AUTO: 'Solved with the password',
    CARRIED: 'Passed on another computer',
    CANCEL_DEP_PB: 'Cancelled',
    HARD_RESET: 'Restarted the shell',
    EXIT: 'Left',
    TERM: 'Left',
    HUP: 'Left',
  } satisfies Record<WordedAction, string>,
});
