import { defineTexts } from '../../base/words.ts';

export const preferenceTexts = defineTexts('settings', {
  title: 'Settings',
  language: 'Language',
  languageNote: 'The missions keep the language that the game began in.',
  theme: 'Theme',
  // Translators: the colours of the page.
  themes: { system: 'As the system', light: 'Day', dark: 'Night' },
  fontSize: 'Text size in the terminal',
  // Translators: of the text.
  smaller: 'Smaller',
  // Translators: of the text.
  larger: 'Larger',
  screenReader: 'Screen-reader mode',
  screenReaderNote: 'Reads the terminal aloud, without frames or drawings.',
  coach: 'Advice',
  coachNote: 'Explains a command that went wrong, and how to leave a program.',
  reducedMotion: 'Reduce motion',
  keyBar: 'Extra keys under the terminal',
  restartShell: 'Restart the shell',
  restartNote: 'For a shell that no longer answers. Your files and progress stay.',
});
