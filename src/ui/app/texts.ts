import { defineTexts, plural } from '../../base/words.ts';

export const appTexts = defineTexts('game screen', {
  menu: 'Menu',
  panels: 'Panels',
  toTerminal: 'Go to the terminal',
  exited: 'You have left the shell. Press Enter to come back.',
  resume: 'Resume',
  stuck: 'The game is not answering. You can wait, or restart it.',
  restart: 'Restart',
  slowStart: 'The shell is slow to start. You can wait, or press Ctrl-C to stop what it is running.',
  startSafely: 'Start without my start-up files',
  fetching: 'Fetching {names}…',
  missed: 'A file that the game needs could not be loaded ({reason}).',
  understood: 'Got it',
  seconds: plural('You have {count} second.', 'You have {count} seconds.'),
});
