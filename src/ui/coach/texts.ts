import { defineTexts } from '../../base/words.ts';

export const coachTexts = defineTexts('coach', {
  // Translators: a short verb, on a button that takes back the last command.
  undo: 'Undo',
  aboutUndo: 'Take back the last command that changed your files',
  // Translators: a short verb, on a button that sends Ctrl-C.
  stop: 'Stop',
  aboutStop: 'Send Ctrl-C, which stops the running program',
  endJob: 'End the job',
  aboutEndJob: 'It has ignored Ctrl-C. End it by force: what it has not saved is lost',
  busy: 'That button works at the prompt, and a program has the terminal. Let it finish, or press Stop.',
  exited: 'That button works at the prompt. Press Enter to come back to the shell.',
});
