import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseBlocks, parseGoal } from './blocks.ts';

test('headings, flowed paragraphs, lists, commands and tables are told apart', () => {
  const goal =
    'Task\n====\n\nFind the \nkey.\n1. Look.\n\ncd ..\n  Goes up.\n  Mind the space.\nls\n  Lists.\n\n  r   read\n  w   write\n';
  expect(parseBlocks(goal)).toEqual([
    { type: 'heading', text: 'Task' },
    { type: 'paragraph', text: 'Find the key.' },
    { type: 'item', marker: '1.', text: 'Look.' },
    { type: 'usage', command: 'cd ..', explanation: ['Goes up.', 'Mind the space.'] },
    { type: 'usage', command: 'ls', explanation: ['Lists.'] },
    { type: 'lines', lines: ['r   read', 'w   write'] },
  ]);
});

test.for([
  ['Story.\n\nTask\n====\nDo.\n\nUse\n===\nls\n  Lists.', 'Task', [1, 1, 2]],
  ['Story.\n\nTask\n====\nDo.', 'Task', [1, 1, 0]],
  ['Goal\n====\nDo.\n\nUse\n===\nls\n  Lists.', undefined, [0, 1, 2]],
  ['Do.\n\nUse\n===\nls\n  Lists.', undefined, [0, 1, 2]],
  ['Do.', undefined, [0, 1, 0]],
] as const)('the story, the task and the commands of %j', ([source, expected, counts]) => {
  const { story, heading, task, reference } = parseGoal(source);
  expect([heading, [story, task, reference].map(({ length }) => length)]).toEqual([expected, counts]);
});

test('a sentence above an indented line is no command', () => {
  expect(parseBlocks('Try this:\n  $ ls\nIt helps.\n  Truly.').map(({ type }) => type)).toEqual([
    'paragraph',
    'lines',
    'paragraph',
    'paragraph',
  ]);
});

test('an example keeps its own indentation', () => {
  expect(parseBlocks('  if x; then\n    y\n  fi', 'example')).toEqual([
    { type: 'lines', lines: ['if x; then', '  y', 'fi'] },
  ]);
});

test('the colours, titles and bells of a goal.sh are dropped', () => {
  expect(parseBlocks('\x1b]0;Title\x07\x1b[1;31mRun\x1b(B\x1b[m!\x07')).toEqual([{ type: 'paragraph', text: 'Run!' }]);
});

test('no word is lost, whatever the layout', () => {
  const piece = fc.constantFrom('word', ' ', '  ', '\n', '\n\n', '\n====\n', '- ', '1. ', '$ ', ':', '\t');
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 40, size: 'max' }),
      fc.constantFrom('prose', 'example'),
      (pieces, indented) => {
        const found = JSON.stringify(parseBlocks(pieces.join(''), indented)).match(/word/g) ?? [];
        expect(found).toHaveLength(pieces.filter((each) => each === 'word').length);
      },
    ),
    { seed: 7, numRuns: 500 },
  );
});
