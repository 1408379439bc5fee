import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openGame, three } from '../game/support.ts';
import { openObserved } from './support.ts';

const TREE = three({ 'a/init.sh': "cd ~; printf 'b\\na\\nb\\n' >names; echo x >'old map'" });

const turnsOf = ({ parts }) => parts.flatMap(({ turns = [] }) => turns);
const wordsOf = (picture) => turnsOf(picture).map(({ words }) => words);

test('each command’s words are those that bash gave it, and nothing is expanded twice', async () => {
  const { pictureOf, enter } = await openObserved(TREE);
  await enter("alias say='echo -n'; two='a  b'; n=0");
  const heard = [];
  const cases = [
    ['echo *', [['echo', 'names', 'old map']]],
    ['cd ~', [['cd', '/game/World']]],
    [`say {1..2} $two "$two" '$two' ""`, [['echo', '-n', '1', '2', 'a', 'b', 'a  b', '$two', '']]],
    ['ls -d n*', [['ls', '--literal', '-d', 'names']]],
    [
      'echo $((++n)); echo $n',
      [
        ['echo', '1'],
        ['echo', '1'],
      ],
    ],
    [
      'echo $(head -1 names) | wc -c',
      [
        ['head', '-1', 'names'],
        ['echo', 'b'],
        ['wc', '-c'],
      ],
    ],
    [
      'f() { echo inside; }; f x; eval echo y',
      [
        ['f', 'x'],
        ['eval', 'echo', 'y'],
      ],
    ],
    [String.raw`echo $'\e[2J\xff\n' >/dev/null`, [['echo', '␛[2J\ufffd␊']]],
  ];
  for (const [line] of cases) heard.push([line, wordsOf(await pictureOf(line))]);
  expect(heard).toEqual(cases);
  const [{ words, moreWords }] = turnsOf(await pictureOf(': {1..5000}'));
  expect([words.length, moreWords]).toEqual([200, 4801]);
});

test('each stream has its end, its first lines and its count, and errors are apart', async () => {
  const { pictureOf } = await openObserved(TREE);
  const streams = async (line) => turnsOf(await pictureOf(line)).map((turn) => turn.streams);
  expect(await streams('cat names zebra | sort -u > out')).toMatchObject([
    [
      { end: 'terminal', flow: undefined },
      { end: 'pipe', flow: { first: ['b', 'a', 'b'], lines: 3, bytes: 6 } },
      { end: 'terminal', flow: { first: ['cat: zebra: No such file or directory'], lines: 1 } },
    ],
    [{ end: 'pipe' }, { end: 'file', name: 'out', flow: { first: ['a', 'b'], lines: 2 } }, { flow: { bytes: 0 } }],
  ]);
  expect(await streams('echo hi >> out; wc -l < out 2>/dev/null; cd zebra > log 2>&1')).toMatchObject([
    [{}, { end: 'appended', name: 'out', flow: { first: ['hi'] } }, {}],
    [{ end: 'file', name: 'out', flow: { lines: 3 } }, { end: 'terminal', flow: { first: ['3'] } }, { end: 'nowhere' }],
    [{}, { end: 'file', name: 'log', flow: { bytes: 0 } }, { end: 'output', flow: { lines: 1 } }],
  ]);
  const [, [, output]] = await streams('yes | head -c 20M | wc');
  expect(output.flow).toEqual({ first: ['y', 'y', 'y', 'y'], lines: undefined, bytes: 20 * 1024 * 1024 });
});

test('statuses, what was skipped, and a loop’s first turns with a count of all', async () => {
  const { pictureOf } = await openObserved(TREE);
  const outline = async (line) =>
    (await pictureOf(line)).parts.map(({ joint, text, count, turns = [] }) =>
      [joint, text, count, ...turns.map(({ status }) => status)].join(' ').trim(),
    );
  expect(await outline('false && echo a || grep -q b names; zebra')).toEqual([
    'false 1 1',
    '&& echo a 0',
    '|| grep -q b names 1 0',
    '; zebra 1 127',
  ]);
  expect(await outline('for i in {1..9000}; do test $i = 2; done')).toEqual(['for', 'test $i = 2 9000 1 0 1']);
  expect(await outline('seq 7 | while read n; do echo $n | cat; done')).toEqual([
    'seq 7 1 0',
    '| while',
    'read n 8 0 0 0',
    'do echo $n 7 0 0 0',
    '| cat 7 0 0 0',
  ]);
  expect(await outline('sleep 1000 & wait -n 99999')).toContain('& wait -n 99999 1 127');
});

test('[[ ]] and (( )) have a status too, wherever they stand', async () => {
  const { pictureOf } = await openObserved(TREE);
  const heard = [];
  const cases = [
    ['[[ -f names ]] && (( 1 > 2 )) && [[ x ]]', [[0], [1], []]],
    ['[[ $(echo a) == b ]] || echo no', [[0], [1], [0]]],
    ['( [[ a == b ]] ); true', [[1], [0]]],
    ['f() { [[ a ]]; false; }; f', [[1]]],
    ['for ((i = 0; i < 2; i++)); do ((i)); done', [[1, 0]]],
  ];
  for (const [line] of cases) {
    const steps = (await pictureOf(line)).parts.filter(({ turns }) => turns);
    heard.push([line, steps.map(({ turns }) => turns.map(({ status }) => status))]);
  }
  expect(heard).toEqual(cases);
  const { parts } = await pictureOf('i=0; while ((i++ < 9999)); do :; done');
  expect(parts.flatMap(({ count = [] }) => count)).toEqual([1, 10_000, 9999]);
});

test('the files that the line touched', async () => {
  const { pictureOf } = await openObserved(TREE);
  const { files } = await pictureOf("sort names > names; mv 'old map' chart; touch new");
  expect(files).toEqual([
    { type: 'moved', name: 'chart', from: 'old map' },
    { type: 'made', name: 'new' },
    { type: 'emptied', name: 'names' },
  ]);
});

test('it shows nothing of gsh, a check, a mission’s program, a prompt or an earlier job', async () => {
  const { pictureOf, enter } = await openObserved(
    three({
      'a/check.sh': 'read answer; echo secret | cat >/dev/null; test "$answer" = secret',
      'a/bin/oracle': '#!/bin/bash\necho secret | wc -c\n',
      'b/mission.json': '{ "xray": false }',
    }),
  );
  await enter('PROMPT_COMMAND=": secret"; while sleep 0.01; do : secret; done &');
  expect(await pictureOf('gsh goal')).toBeUndefined();
  const picture = await pictureOf('echo guess | gsh check; oracle; sleep 0.1');
  expect(wordsOf(picture)).toEqual([['echo', 'guess'], ['gsh', 'check'], ['oracle'], ['sleep', '0.1']]);
  expect(JSON.stringify(picture)).not.toContain('secret');
  await enter('echo secret | gsh check');
  expect(await pictureOf('echo *')).toBeUndefined();
});

test('output, statuses, history and processes are the same with the observers on and off', async () => {
  const command = fc.constantFrom(
    ...['echo *', 'cat names', 'cat zebra', 'cd ~', 'false', 'x=$((x + 1))', 'echo $x $_', 'wc -l < names'],
    ...['echo $(sort names)', 'echo a >> out', 'rm -f out', '(cd /; pwd)', 'for i in 1 2 3 4 5; do echo $i; done'],
    ...['git init -q . 2>&-', 'echo $BASH_COMMAND ${PIPESTATUS[*]}', '[[ -e out ]]', 'ls'],
  );
  const line = fc
    .tuple(command, fc.constantFrom(';', '&&', '||', '| cat;'), command)
    .map((parts) => `${parts.join(' ')}; echo status $?`);
  const property = fc.asyncProperty(fc.array(line, { minLength: 25, maxLength: 25 }), async (lines) => {
    const [off, on] = await Promise.all(
      [openGame, openObserved].map(async (open) => {
        const { enter, screen } = await open(TREE);
        for (const text of [...lines, 'history', 'ps -eo pid,ppid,args', 'echo end$?']) await enter(text);
        return screen.waitFor(/^end0\n.*\$/m);
      }),
    );
    expect(on).toBe(off);
  });
  await fc.assert(property, { seed: 19, numRuns: 2, endOnFailure: true });
});
