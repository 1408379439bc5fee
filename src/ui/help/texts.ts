import { defineTexts } from '../../base/words.ts';

export const helpTexts = defineTexts('help', {
  title: 'Help',
  game: 'The game',
  shell: 'In the shell',
  page: 'In the page',
  goal: 'Show the mission’s goal',
  // Translators: "it" is the goal.
  check: 'See whether you have reached it',
  hint: 'Get the next hint',
  reset: 'Start the mission again',
  undo: 'Take back the last change to your files',
  more: 'List the game’s other commands',
  manual: 'Read a command’s manual; `q` leaves it',
  complete: 'Complete a name',
  history: 'Bring back an earlier command',
  interrupt: 'Stop the running program',
  copy: 'Copy the selection',
  paste: 'Paste',
  search: 'Search the terminal',
  controlW: 'Send Ctrl-W, which would close the tab',
  leave: 'Move from the terminal to the rest of the page',
  licences: 'Credits and licences',
  // Translators: the key, as keyboards of your language name it.
  shift: 'Shift',
});
