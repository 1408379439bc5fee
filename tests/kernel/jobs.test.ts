import { expect, test } from 'vitest';
import { openShell, until } from '../support/screen.ts';
import { output } from '../support/shell.ts';

type Shell = Awaited<ReturnType<typeof openShell>>;
const stateOf = (screen: Shell, name: string) =>
  screen.kernel.processes().find((process) => process.name === name)?.state;

test('Ctrl-Z, bg, jobs and fg', async () => {
  const screen = await openShell();
  screen.type('sleep 1000\r');
  await screen.waitForJob('sleep');
  screen.type('\x1a');
  await screen.waitFor(/\^Z\n\[1\]\+ +Stopped +sleep 1000\n\$/);
  expect(stateOf(screen, 'sleep')).toBe('stopped');
  screen.type('bg; jobs\r');
  await screen.waitFor(/Running +sleep 1000 &/);
  screen.type('fg\r');
  await screen.waitForJob('sleep');
  screen.type('\x03echo status $?\r');
  await screen.waitFor('status 130');
});

test('a background job that reads the terminal stops, and reads once in the foreground', async () => {
  const screen = await openShell();
  screen.type('tr a-z A-Z &\r');
  await until(() => stateOf(screen, 'tr') === 'stopped');
  screen.type('jobs -l; fg\r');
  await screen.waitFor('Stopped (tty input)');
  await screen.waitForJob('tr');
  screen.type('quiet\r\x04');
  await screen.waitFor('QUIET');
});

test('with tostop, a background job that writes stops', async () => {
  const screen = await openShell();
  screen.type('stty tostop; seq 7000 7001 &\r');
  await until(() => stateOf(screen, 'seq') === 'stopped');
  expect(screen.text).not.toMatch(/^7001/m);
  screen.type('fg\r');
  await screen.waitFor(/^7001/m);
});

test.each([
  ['while :; do :; done', 'bash'],
  ["awk 'BEGIN{while(1);}'", 'awk'],
  ['yes', 'yes'],
  ['cat /dev/urandom > /dev/null', 'cat'],
  ['yes | cat | wc', 'wc'],
])('Ctrl-C ends %s', async (command, lastToStart) => {
  const screen = await openShell();
  screen.type(`: > started; ${command}\r`);
  await until(() => screen.kernel.files().stat('/home/player/started'));
  await screen.waitForJob(lastToStart);
  const { busyTime } = screen.kernel.scheduler;
  await until(() => screen.kernel.scheduler.busyTime > busyTime + 20);
  screen.type('\x03');
  await screen.waitFor(/\^C.*\n(.*\n)*\$$/);
  screen.type('echo status $?\r');
  await screen.waitFor('status 130');
});

test('the shell answers while busy jobs run', async () => {
  const screen = await openShell();
  screen.type('for i in 1 2 3; do while :; do :; done & done; yes | cat > /dev/null &\r');
  screen.type('echo $((6 * 7))\r');
  await screen.waitFor(/^42$/m);
});

test('hanging up ends the shell and its jobs, but not one under nohup', async () => {
  const screen = await openShell();
  screen.type('sleep 1000 & nohup tail -f /dev/null &\r');
  await until(() => stateOf(screen, 'tail') === 'sleeping' && stateOf(screen, 'sleep') === 'sleeping');
  screen.terminal.hangUp();
  await screen.shell.exited;
  await until(() => !stateOf(screen, 'sleep'));
  expect(screen.kernel.processes().map(({ name, ppid }) => [name, ppid])).toEqual([
    ['init', 0],
    ['tail', 1],
  ]);
});

test('a stopped job whose shell is killed does not stay for ever', async () => {
  const screen = await openShell();
  screen.type('sleep 1000 &\r');
  await until(() => stateOf(screen, 'sleep'));
  screen.type('kill -STOP $!\r');
  await until(() => stateOf(screen, 'sleep') === 'stopped');
  screen.type('kill -9 $$\r');
  expect(await screen.shell.exited).toBe(137);
  await until(() => screen.kernel.processes().length === 1);
});

test('an orphan is adopted, and reaped when it ends', async () => {
  const script =
    'pid=$(sleep 1000 >&- 2>&- & echo $!); grep PPid /proc/$pid/status; kill $pid; while [ -e /proc/$pid ]; do :; done; echo reaped';
  expect(await output(script)).toBe('PPid:\t1\nreaped\n');
});

test('a writer whose reader has gone dies of SIGPIPE', async () => {
  expect(await output('yes | head -n 1; echo ${PIPESTATUS[@]}')).toBe('y\n141 0\n');
});

test('init cannot be signalled', async () => {
  expect(await output('kill -9 1')).toBe('bash: line 1: kill: (1) - Operation not permitted\n');
});

test('an idle machine runs nothing', async () => {
  const screen = await openShell();
  screen.type('sleep 1000 & cat\r');
  await screen.waitForJob('cat');
  await until(() => screen.kernel.processes().every(({ state }) => state === 'sleeping'));
  await new Promise((resolve) => setTimeout(resolve, 200));
  await until(() => screen.kernel.scheduler.runnable === 0);
  const { busyTime } = screen.kernel.scheduler;
  await new Promise((resolve) => setTimeout(resolve, 200));
  expect(screen.kernel.scheduler.busyTime).toBe(busyTime);
});
