import { expect, test } from 'vitest';
import { chooseLanguage } from './languages.ts';

test('the first of the browser’s languages that the page speaks wins, else English', () => {
  expect(chooseLanguage(['fy-NL', 'IT-ch', 'fr'])).toBe('it');
  expect(chooseLanguage(['fy', 'ja'])).toBe('en');
  expect(chooseLanguage([])).toBe('en');
});
