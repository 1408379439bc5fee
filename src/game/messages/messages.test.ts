import { expect, test } from 'vitest';
import { en } from './en.ts';
import { MESSAGES, word } from './index.ts';

/** What a translation must keep. */
const fixedParts = (message: string) =>
  message.match(/\{\w+\}|gsh (?:goal|check|hint|reset|goto|skip|index|help|HELP)\b/g)?.sort();

test.each(Object.entries(MESSAGES))('%s has the values and commands of the English', (_, messages) => {
  for (const [name, message] of Object.entries(en))
    expect([name, fixedParts(messages[name])]).toEqual([name, fixedParts(message)]);
});

test('a value is never taken for a mark', () => {
  expect(word(['xx'], 'started', { number: '{title}', title: '$&' })).toMatch(/^Mission \{title\}: \$&\n/);
});
