import { expect, test } from 'vitest';
import { defineTexts, isYes, learn, plural, textsOf, translate } from './words.ts';

const table = defineTexts('map', { go: 'Go', stay: 'Stay', rooms: { more: plural('{count} room', '{count} rooms') } });

test('a value is never taken for a mark', () => {
  expect(translate(['xx'], '', 'Mission {number}: {title}\n', { number: '{title}', title: '$&' })).toBe(
    'Mission {title}: $&\n',
  );
});

test('a text falls back on the next language, and at last on English', () => {
  learn('xa', { texts: { 'map\x04Go': 'Ga', Stay: 'of another subject' }, forms: '' });
  learn('xb', { texts: { 'map\x04Go': 'Gb', 'map\x04{count} room': ['{count} b', ''] }, forms: '10111' });
  const { go, stay, rooms } = textsOf(table, ['xa', 'xb', 'en']);
  expect([go, stay, rooms.more({ count: 1 }), rooms.more({ count: 2 })]).toEqual(['Ga', 'Stay', '1 b', '2 rooms']);
});

test('yes is understood in English and in the player’s language', () => {
  const answers = [' Y ', 'yes', 'Oui', 'sì', 'non', '', undefined];
  expect(answers.map((answer) => isYes(answer, ['fr']))).toEqual([true, true, true, false, false, false, false]);
});
