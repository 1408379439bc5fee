import { expect, onTestFinished, test } from 'vitest';
import { loginEnvironment, PLAYER } from '../../src/system/user.ts';
import { openShell, until } from '../support/screen.ts';
import { boot } from '../support/shell.ts';

/** What a program in canonical mode reads when these keys are typed, and the screen afterwards. */
async function typeInto(keys: string) {
  const screen = await openShell();
  screen.type('cat > typed; echo done$?\r');
  await screen.waitForJob('cat');
  screen.type(`${keys}\x04`);
  const text = await screen.waitFor('done0');
  return { read: screen.kernel.files().readText('/home/player/typed'), shown: text.split('\n')[1] };
}

test.each([
  ['erase', 'abx\x7fc\r', 'abc\n', 'abc'],
  ['erase of a character of several bytes', 'aé\x7fb\r', 'ab\n', 'ab'],
  ['erase of a control character', 'a\x01\x7fb\r', 'ab\n', 'ab'],
  ['erase of a word', 'one two  \x173\r', 'one 3\n', 'one 3'],
  ['erase of the line', 'wrong\x15ok\r', 'ok\n', 'ok'],
  ['a literal Ctrl-C', 'a\x16\x03\r', 'a\x03\n', 'a^C'],
  ['an end of file in mid-line', 'ab\x04', 'ab', 'abdone0'],
])('line editing: %s', async (_, keys, read, shown) => {
  expect(await typeInto(keys)).toEqual({ read, shown });
});

test('a Ctrl-V that is left over does not take the first key of the next prompt', async () => {
  const screen = await openShell();
  screen.type('head -n 1\r');
  await screen.waitForJob('head');
  screen.type('line\r\x16');
  await screen.waitFor(/^\$$/m);
  screen.type('echo $((6 * 7))\r');
  expect(await screen.waitFor(/^42$|not found/m)).toMatch(/^42$/m);
});

test('readline completes with Tab and recalls with the up arrow', async () => {
  const screen = await openShell();
  screen.type('echo 日本語 > "a long name"\rcat a\t\r');
  await screen.waitFor('$ cat a\\ long\\ name\n日本語\n$');
  screen.type('\x1b[A| wc -m\r');
  await screen.waitFor(/^4$/m);
});

test('a password is not echoed, and a read can time out or take one key', async () => {
  const screen = await openShell();
  screen.type('read -sp Word: word; read -t 0.01; echo "${#word} $?"; read -n 1 -p Key: key; echo "=$key"\r');
  await screen.waitFor(/^Word:/m);
  screen.type('secret\r');
  await screen.waitFor('Word:6 142\nKey:');
  screen.type('k');
  expect(await screen.waitFor('Key:k=k')).not.toContain('secret');
});

test('programs learn the size of the window, and when it changes', async () => {
  const screen = await openShell();
  screen.type(`bash -c 'trap "stty size; exit" WINCH; tty; stty size; while :; do sleep 0.01; done'\r`);
  await screen.waitFor('/dev/pts/0\n24 80');
  screen.resize({ rows: 30, columns: 100 });
  await screen.waitFor('30 100');
});

test('Ctrl-S holds output until Ctrl-Q', async () => {
  const screen = await openShell();
  screen.type('head -n 1 > /dev/null; touch before; seq 8000 8001\r');
  await screen.waitForJob('head');
  screen.type('\x13\r');
  await until(() => screen.kernel.processes().some(({ name, state }) => name === 'seq' && state === 'sleeping'));
  expect(screen.text).not.toMatch(/^8001/m);
  screen.type('\x11');
  await screen.waitFor(/^8001/m);
});

test('a paused terminal holds back a program that floods it', async () => {
  const kernel = boot();
  onTestFinished(() => kernel.shutdown());
  let received = 0;
  const terminal = kernel.createTerminal({ rows: 24, columns: 80 }, (bytes) => {
    received += bytes.length;
    terminal.pause();
  });
  const yes = kernel.spawn({ argv: ['yes'], env: loginEnvironment(), cwd: '/', user: PLAYER, stdio: terminal });
  await until(() => received && yes.state === 'sleeping');
  const first = received;
  expect(first).toBeLessThan(10_000);
  terminal.resume();
  await until(() => received > first);
  terminal.type('\x03');
  expect(await yes.exited).toBe(130);
});

test.each(['echo abc', "echo it's\r"])(
  'Ctrl-C abandons %j, even together with a change of the window',
  async (keys) => {
    const screen = await openShell();
    screen.type(keys);
    await screen.waitFor(/abc$|^>$/m);
    screen.resize({ rows: 20, columns: 80 });
    screen.type('\x03');
    await screen.waitFor(/\^C\n\$$/);
  },
);
