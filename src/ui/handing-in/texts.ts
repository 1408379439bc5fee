import { defineTexts } from '../../base/words.ts';

export const handInTexts = defineTexts('handing in', {
  handIn: 'Hand your report in to your teacher. It is the only record of your work that they get.',
  read: 'Read my report',
  title: 'My report',
  about:
    'This is what your teacher gets, with the time of each check and hint. Nothing that you typed in the terminal is in it.',
  anonymous: 'No name',
  corrected: 'Corrected from: {names}',
  correct: 'Correct my name or email',
  aboutCorrecting:
    'For a typing mistake. Your report will show the change. If this is somebody else’s game, change player instead.',
  save: 'Save',
  cancel: 'Cancel',
  // Translators: of a mission.
  statuses: {
    passed: 'passed',
    started: 'begun',
    skipped: 'skipped',
    solved: 'solved with the password',
    cancelled: 'cancelled',
  },
  counts: 'checks: {attempts} · hints: {hints} · undos: {undos} · time: {time}',
  wholeFile: 'The whole file',
});
