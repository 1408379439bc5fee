import { defineTexts } from '../../base/words.ts';

export const terminalTexts = defineTexts('terminal', {
  terminal: 'Terminal',
  wayOut: 'Shift+Tab leaves the terminal',
  controlW: 'Send Ctrl-W, which the browser keeps for itself',
  search: 'Search the terminal',
  previous: 'Previous match',
  next: 'Next match',
  closeSearch: 'Close the search',
  noMatch: 'No match',
  // Translators: as it is printed on your keyboards.
  control: 'Ctrl',
  keyBar: 'Extra keys',
  // Translators: the names of the arrow keys, for screen readers.
  arrows: { left: 'Left', down: 'Down', up: 'Up', right: 'Right' },
  tooMuchOutput: 'Too much output to announce. Move through the rows to read it.',
});
