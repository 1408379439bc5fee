import { test } from 'vitest';
import { openShell } from '../support/screen.ts';
import { asOnDebian } from './debian.ts';

asOnDebian([['copies when not on a terminal', 'seq 2 | less', '1', '2']]);

test('pages, and searches through bold text', async () => {
  const screen = await openShell();
  screen.type(`{ seq 100; printf 'b\\bbo\\bol\\bld\\bd\\n'; seq 200 300; } | less; echo "status $?"\r`);
  await screen.waitFor(/^23\n:$/m);
  screen.type('/bold\r');
  await screen.waitFor(/^bold\n200$/m);
  screen.type('q');
  await screen.waitFor('status 0');
});

test('keeps a key that comes together with a change of the window', async () => {
  const screen = await openShell();
  screen.type('seq 100 | less; echo "status $?"\r');
  await screen.waitFor(/^23\n:$/m);
  screen.resize({ rows: 20, columns: 80 });
  screen.type('q');
  await screen.waitFor('status 0');
});
