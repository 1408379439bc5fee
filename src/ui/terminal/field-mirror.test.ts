import { expect, test } from 'vitest';
import { ERASE, FieldMirror } from './field-mirror.ts';

const edit = (text, inputType = 'insertCompositionText', isComposing = false, data = null) => ({
  text,
  inputType,
  isComposing,
  data,
});
const composing = (text) => edit(text, 'insertCompositionText', true);

function keysOf(edits, mirror = new FieldMirror(true)) {
  return edits.map((each) => {
    const keys = mirror.read(typeof each === 'string' ? edit(each) : each);
    mirror.noteKeys(keys);
    return keys;
  });
}

test('a text is sent once, however often it is reported', () => {
  expect(keysOf([composing('l'), composing('ls'), 'ls', 'ls ', 'ls '])).toEqual(['l', 's', '', ' ', '']);
});

test('erasing into an earlier word sends erasures alone', () => {
  const edits = ['é😀 ', edit('é😀', 'deleteContentBackward'), composing('é😀'), composing('é')];
  expect(keysOf(edits)).toEqual(['é😀 ', ERASE, '', ERASE]);
});

test('a key counts wherever the field’s caret has drifted', () => {
  const edits = ['abc', edit('axbc', 'insertText', false, 'x'), edit('xbc', 'deleteContentBackward')];
  expect(keysOf(edits)).toEqual(['abc', 'x', ERASE]);
});

test.each([
  ['cd teh', 'cd the ', ' '],
  ['ls', 'Ls ', ' '],
  ['cafe', 'café\n', '\r'],
  ['dont ', "don't ", ''],
  ['ls ', 'ls. ', ' '],
  ['ech', edit('echo', 'insertReplacementText'), ''],
  ['ls -', 'ls —', '-'],
  ['cd ..', 'cd …', '.'],
  ['', '‘a’ “b” «\u00a0c\u00a0»', `'a' "b" "c"`],
])('%j, turned into %j, is left as it was typed', (before, after, keys) => {
  expect(keysOf([before, after])[1]).toBe(keys);
});

test('a full stop that erases the first space gives two spaces', () => {
  const edits = ['ls ', edit('ls', 'deleteContentBackward'), edit('ls. ', 'insertText', false, '. ')];
  expect(keysOf(edits)).toEqual(['ls ', ERASE, '  ']);
});

test.each([
  ['ni', '你', `${ERASE}${ERASE}你`],
  ['^', 'ê', `${ERASE}ê`],
  ['안', '아나', `${ERASE}아나`],
])('%j, converted into %j, is no correction', (before, after, keys) => {
  expect(keysOf([before, after])[1]).toBe(keys);
});

test('a desktop’s typographic signs are meant', () => {
  expect(keysOf(['l’île —'], new FieldMirror(false))).toEqual(['l’île —']);
});

test.each([
  ['Ha', ''],
  ['Ha ', ' '],
  [composing('Hal'), 'l'],
  [composing('cd Hal'), 'l'],
  [composing('H'), 'H'],
  ['Hall', 'Hall'],
])('after a word was interrupted, %j sends %j', (next, keys) => {
  const mirror = new FieldMirror(true);
  mirror.read(composing('cd Ha'));
  mirror.empty('Ha');
  expect(keysOf([next], mirror)).toEqual([keys]);
});
