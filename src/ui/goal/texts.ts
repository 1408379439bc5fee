import { defineTexts } from '../../base/words.ts';

export const goalTexts = defineTexts('goal', {
  goal: 'Goal',
  mission: 'Mission {number}',
  // Translators: a short verb, on a button.
  check: 'Check',
  hint: 'Hint',
  // Translators: a short verb, on a button that starts the mission again.
  reset: 'Reset',
  // Translators: a short verb, on a button.
  skip: 'Skip',
  // Translators: on a button that skips the mission. Two short words at most: it shares a phone's width with three others.
  later: 'Come back later',
  resetQuestion: 'Start the mission again?',
  resetWarning: 'That may remove or change what you have written. The game keeps a copy, and says where.',
  keepGoing: 'Keep going',
  runs: 'Runs gsh {command}',
  busy: 'A program has the terminal. Let it finish, or leave it, first.',
  hintNumber: 'Hint {number} of {total}',
  // Translators: Bernard is the hermit crab who gives hints.
  offer: 'Stuck? Bernard has an idea: `gsh hint`',
  // Translators: the heading of a failed check.
  notYet: 'Not yet',
  noReason: 'The check failed. Read the goal again.',
  restarted: 'The mission has started again, and its files have changed.',
  timeLeft: 'Time left',
  timeUp: 'Time is up',
  fault: 'A script of this mission has a fault',
  finished: 'Your journey is over.',
  afterwards: 'The shell is still yours, and so is every mission.',
  summary: 'See the summary',
});
