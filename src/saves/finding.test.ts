import { expect, test } from 'vitest';
import { asEditOf } from '../lessons/identity.ts';
import { place } from './finding.ts';
import { saveId } from './save.ts';

const list = { title: 'Weak 1', missions: ['a'], passport: true };
const identity = { list, language: 'en', player: 'Zoé Roy' };
const saved = { ...identity, slot: saveId(identity), passed: 1, total: 1, savedAt: 1 };

test('a game is named as the first release named it', () => {
  expect(saved.slot).toBe('837b77983f2dc169694a');
});

test.each(['zoé roy', 'ROY  Zoe', 'Roy, Zoé', 'ZoéRoy'])(
  '%s finds it, under an edit of an edit of its link',
  (player) => {
    const edited = asEditOf(asEditOf(list, { title: 'Week 1' }), { title: 'Week one', missions: ['b', 'a'] });
    expect(place({ ...identity, list: edited, player }, [saved])).toMatchObject({
      slot: saved.slot,
      player: 'Zoé Roy',
    });
    expect(place({ ...identity, player }, [{ ...saved, list: edited }]).slot).toBe(saved.slot);
  },
);

test('another student, another lesson, and the name that a corrected game has left get games of their own', () => {
  expect(place({ ...identity, player: 'Zoé Ray' }, [saved]).slot).not.toBe(saved.slot);
  expect(place({ ...identity, list: { ...list, id: '0123456789abcdef' } }, [saved]).slot).not.toBe(saved.slot);
  expect(place(identity, [{ ...saved, player: 'Zoë Rey' }]).slot).not.toBe(saved.slot);
});
