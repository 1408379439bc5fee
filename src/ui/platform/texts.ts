import { defineTexts } from '../../base/words.ts';

export const platformTexts = defineTexts('platform', {
  // Translators: the platform is the school's site for courses, such as Moodle.
  absent:
    'This lesson cannot reach your school’s platform, so it would keep no marks. Open it again from your course page.',
  playAnyway: 'Play without marks',
  // Translators: a percentage.
  sent: '{score}% sent',
  notSent: 'Not sent',
  failed:
    'Your marks have not reached the platform. The game keeps trying. If this lasts, log in again and reopen the lesson on this computer.',
  retry: 'Send again',
  carried: 'You are going on from where you stopped on another computer. The files that you made there stayed behind.',
  review: 'The platform has opened this lesson for review: what you do now may not change your mark.',
  done: 'The platform has your mark: {score}%. There is nothing to hand in.',
  fullScreen: 'Full screen',
});
