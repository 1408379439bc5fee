import { expect, test } from 'vitest';
import { openShell, until } from '../support/screen.ts';
import { output, sh } from '../support/shell.ts';

test('every installed program has a page', async () => {
  expect(await output('cd /usr/bin; set -- *; (($# > 150)) && man -w -- "$@" > /dev/null; echo $?')).toBe('0\n');
});

test('into a pipe, a page is plain text', async () => {
  const { stdout } = await sh('man 1 chmod');
  expect(stdout).toMatch(/^NAME\n +chmod - change file mode bits$/m);
  expect(stdout).not.toContain('\b');
});

test('on a terminal it opens in less, where it can be searched', async () => {
  const screen = await openShell();
  screen.type('man find; echo status $?\r');
  await screen.waitFor('Manual page find(1) line 1 (press h for help or q to quit)');
  screen.type('/-iname pattern\r');
  await screen.waitFor(/-iname pattern\n +Like -name/);
  screen.type('q');
  await screen.waitFor('status 0');
});

test('Ctrl-C is left to the pager, which keeps the keyboard for each page in turn', async () => {
  const screen = await openShell();
  screen.type('man ls nothing cp; echo status $?\r');
  await screen.waitFor('Manual page ls(1)');
  screen.type('/unfinished');
  await screen.waitFor('/unfinished');
  screen.type('\x03');
  await until(() => !screen.text.includes('/unfinished'));
  screen.type('q');
  await screen.waitFor('Manual page cp(1)');
  screen.type('q');
  await screen.waitFor(/No manual entry for nothing\nstatus 16/);
});

test('-k searches the summaries, and -f gives one', async () => {
  expect(await output('man -k "^mkdi" "POINTER$"; man -f ls')).toBe(
    'mkdir (1)            - make directories\nxeyes (1)            - a pair of eyes that follows the pointer\nls (1)               - list directory contents\n',
  );
});

test.each([
  ['man cd', 'No manual entry for cd\n', 16],
  ['man 5 ls', 'No manual entry for ls in section 5\n', 16],
  ['man', "What manual page do you want?\nFor example, try 'man man'.\n", 1],
  ['man -k zzzz', 'zzzz: nothing appropriate.\n', 16],
  ['man -- -k', 'No manual entry for -k\n', 16],
  ['man -', 'No manual entry for -\n', 16],
  ['man -y', "man: invalid option -- 'y'\nTry 'man --help' for more information.\n", 1],
])('%s fails as on Debian', async (command, stderr, status) => {
  expect(await sh(command)).toEqual({ stdout: '', stderr, status });
});
