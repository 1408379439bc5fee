import { defineTexts, plural } from '../../base/words.ts';

export const jobTexts = defineTexts('processes', {
  title: 'Processes',
  // Translators: of a process.
  states: { foreground: 'foreground', background: 'background', stopped: 'stopped' },
  // Translators: processes, under a list of them.
  more: plural('and {count} more', 'and {count} more'),
  eyes: 'xeyes: a pair of eyes that follows the pointer',
});
