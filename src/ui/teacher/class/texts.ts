import type { Action } from '../../../game/state/log.ts';
import { defineTexts, plural } from '../../../base/words.ts';

/** The end of the journey belongs to no mission, and all wrong passwords are worded alike. */
type WordedAction = Exclude<Action, 'UNKNOWN_MISSION' | `${string}:AUTH_FAILURE`>;

export const classTexts = defineTexts('class results', {
  title: 'Class results',
  drop: 'Drop your students’ reports here, or a folder of them. They stay on this computer.',
  choose: 'Choose reports',
  exportCsv: 'Export CSV',
  // Translators: a verb, on a button that forgets the reports.
  clear: 'Clear',
  aboutTrust:
    'The game runs on the student’s machine. A report can show that it was tampered with, but nothing can prevent it.',
  // Translators: these follow the name of a file.
  faults: {
    foreign: 'not a report of Shellkeep',
    damaged: 'incomplete or damaged',
    'too large': 'too large to be a report',
    newer: 'made by a newer version of Shellkeep',
    'too many': 'too many files at once; this one and those after it were not read',
  },
  stuck: 'Where the class got stuck',
  // Translators: students.
  stuckCount: plural('{count} stuck', '{count} stuck'),
  missionSummary: 'passed: {passed} · failed checks: {failed} · hints: {hints}',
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
  replaces: 'older reports replaced: {count}',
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
    CANCEL_DEP_PB: 'Cancelled',
    HARD_RESET: 'Restarted the shell',
    EXIT: 'Left',
    TERM: 'Left',
    HUP: 'Left',
  } satisfies Record<WordedAction, string>,
});
