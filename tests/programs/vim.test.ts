import { test } from 'vitest';
import { openShell } from '../support/screen.ts';
import { asOnDebian } from './debian.ts';

asOnDebian([
  ['ex edits a file', 'seq 3 >f; printf "2d\\nwq\\n" | ex -s f; cat f', '1', '3'],
  [
    'xxd dumps and restores',
    'echo hello | xxd; echo 68690a | xxd -r -p',
    '00000000: 6865 6c6c 6f0a                           hello.',
    'hi',
  ],
]);

test('vi edits and saves a file', async () => {
  const screen = await openShell();
  screen.type('vi note; cat note\r');
  await screen.waitFor('"note" [New]');
  screen.type('iété');
  await screen.waitFor('-- INSERT --');
  screen.type('\x1byyp:wq\r');
  await screen.waitFor(/cat note\nété\nété\n\$$/);
});

test('keeps the keys that come together with a change of the window', async () => {
  const screen = await openShell();
  screen.type('vi; echo "status $?"\r');
  await screen.waitFor(/^~$/m);
  screen.resize({ rows: 20, columns: 80 });
  screen.type(':q\r');
  await screen.waitFor('status 0');
});
