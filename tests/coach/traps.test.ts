import { expect, test } from 'vitest';
import { three } from '../game/support.ts';
import { openCoached } from './support.ts';

test.for([
  ['cat', 'no-input', 'Ctrl-C', '\x03'],
  ['grep word | wc -l', 'no-input', '`grep`', '\x03'],
  ['cat > notes', 'waiting', 'Ctrl-D', '\x04'],
  ["echo don't", 'open-quote', 'apostrophe', '\x03'],
  ['echo "open', 'open-quote', 'both quotes', '\x03'],
  ['for f in *; do echo $f done', 'waiting', '`done`', '\x03'],
  ['cat <<END', 'waiting', '`END`', '\x03'],
  ['ls |', 'waiting', 'Ctrl-C', '\x03'],
  ['man ls', 'waiting', '`q`', 'q'],
  ['nano', 'waiting', 'Ctrl-X', '\x18'],
  ['vi', 'waiting', '`:q!`', ':q!\r'],
  ['sh', 'waiting', '`exit`', 'exit\r'],
  ['touch f; rm -i f', 'waiting', 'your answer', 'n\r'],
  ['read name', 'waiting', '`cat`', 'x\r'],
  ['seq 3 >a; seq 4 | diff -u - a >p; patch a p', 'waiting', 'your answer', '\x03'],
  ['read -p Name: name', 'waiting', 'your answer', 'x\r'],
  ['gsh skip', 'waiting', 'your answer', '\r'],
])('%s is explained, until it is left', async ([line, kind, words, wayOut]) => {
  const { trapAfter, untilPrompt, screen, remarks } = await openCoached(three());
  expect(await trapAfter(`${line}\r`)).toMatchObject({ kind, text: expect.stringContaining(words) });
  await untilPrompt(() => screen.type(wayOut));
  expect(remarks.slice(1)).toEqual([{ type: 'trap' }]);
});

test('a program that is paused is said to be', async () => {
  const { screen, untilPrompt, remarks } = await openCoached(three());
  screen.type('sleep 1000\r');
  await screen.waitForJob('sleep');
  await untilPrompt(() => screen.type('\x1a'));
  expect(remarks).toEqual([{ type: 'advice', kind: 'paused', text: expect.stringMatching(/`sleep`.*`fg`/) }]);
});
