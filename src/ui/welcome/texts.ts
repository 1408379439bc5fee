import { defineTexts } from '../../base/words.ts';

export const welcomeTexts = defineTexts('welcome', {
  tagline: 'Learn the Unix shell, one mission at a time.',
  downloading: 'The ferry is on its way…',
  // Translators: the keep is the castle where the game is set.
  building: 'The keep is growing its rooms…',
  title: 'Welcome ashore',
  about: 'This game teaches the Unix shell. The terminal is real, and nothing you type can harm your computer.',
  firstStep: 'Type `ls` and press Enter.',
  dismiss: 'Close the welcome',
  failed: 'The game could not go on',
  advice: {
    refused:
      'The site does not give out this file. Reload the page; if that does not help, tell whoever runs the site.',
    unreachable: 'Check your connection, then try again.',
    stalled: 'The network has stopped sending. Check your connection, then try again.',
    wrong: 'Your network may want you to log in, or may block this file. Open any other site to see, then try again.',
    engine: 'This browser refuses one of the game’s programs. Update it, or try another one.',
  },
  slow: 'This is taking longer than usual.',
  waitingFor: 'The network is slow. Still on the way: {names}.',
  retry: 'Try again',
});
