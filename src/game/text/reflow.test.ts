import fc from 'fast-check';
import { expect, test } from 'vitest';
import { framedText, treasureText } from './display.ts';
import { reflow } from './reflow.ts';
import { cellWidth, widest } from './width.ts';

test.each([
  ['a trailing space or tab continues a paragraph', 'a \nb\t\nc\nd', 20, ['a b c', 'd']],
  ['an empty line ends one', 'a \n\nb', 20, ['a', '', 'b']],
  ['inner blanks collapse', 'a   b', 20, ['a b']],
  ['the first line sets the indent', '  one two \nthree four', 12, ['  one two', '  three four']],
  ['list items hang', '- one two\n12. one two\n* one two', 7, ['- one', '  two', '12. one', '    two', '* one', 'two']],
  ['a table row is left alone', '  cd ..    goes up one level', 10, ['  cd ..    goes up one level']],
  ['lines are even, where a greedy fill would not be', 'aaa bb cc ddddd', 6, ['aaa', 'bb cc', 'ddddd']],
  ['a long word is never split', 'a abcdefghij b', 4, ['a', 'abcdefghij', 'b']],
  ['a no-break space holds', 'ab cd\u00a0?', 5, ['ab', 'cd\u00a0?']],
  ['accents take no cell', 'e\u0301e\u0301 éé x', 5, ['e\u0301e\u0301 éé', 'x']],
  ['wide letters take two, and need no spaces', '城の塔に登る。', 6, ['城の塔', 'に登', 'る。']],
  ['colours take none', '\x1b[31mab\x1b[0m cd', 5, ['\x1b[31mab\x1b[0m cd']],
])('%s', (_, text, width, expected) => {
  expect(reflow(text, width)).toEqual(expected);
});

test('a slight overflow wins over a very short line, where it is allowed', () => {
  const text = `${'a'.repeat(8)} ${'b'.repeat(12)} ${'c'.repeat(15)}`;
  expect([reflow(text, 20, 23).length, reflow(text, 20).length]).toEqual([2, 3]);
});

const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'é', '界'), minLength: 1, maxLength: 6 }), {
  minLength: 1,
  maxLength: 60,
});

test('at any width, every word is shown, in order, and nothing passes the edge', () => {
  fc.assert(
    fc.property(texts, fc.integer({ min: 13, max: 200 }), fc.boolean(), (words, columns, plain) => {
      const text = words.join(' ');
      for (const shown of [framedText(text, 'Banner', { columns, plain }), treasureText(text, { columns, plain })]) {
        expect(widest(shown.split('\n'))).toBeLessThanOrEqual(columns);
        expect(shown.replace(/[^aé界]/g, '')).toBe(words.join(''));
        if (plain) expect(shown).toMatch(/^[aé界\s]*$/);
      }
    }),
    { seed: 1 },
  );
});

test('a frame is straight around wide letters', () => {
  const lines = framedText('城\nabc', 'Scroll', { columns: 40, plain: false }).trimEnd().split('\n');
  expect(lines.map(cellWidth)).toEqual([7, 7, 7, 7]);
});
