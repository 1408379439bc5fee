import { test } from 'vitest';
import { openShell } from '../support/screen.ts';
import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'ps shows a process',
    'sleep 100 & until pgrep -P $$ -x sleep >/dev/null; do :; done; ps -o comm=,args= -p $!; kill $!',
    'sleep           sleep 100',
  ],
  ['pkill signals by name', 'sleep 100 & until pkill -P $$ -x sleep; do :; done; wait $!; echo $?', '143'],
  ['kill is also a program', 'env kill -l 9; env kill 4000000', 'KILL', 'kill: (4000000): No such process'],
  [
    'ps has the usual columns',
    'ps | head -1 | xargs; ps aux | head -1 | xargs; ps -ef | head -1 | xargs',
    'PID TTY TIME CMD',
    'USER PID %CPU %MEM VSZ RSS TTY STAT START TIME COMMAND',
    'UID PID PPID C STIME TTY TIME CMD',
  ],
  [
    'free, uptime and top report',
    'free | cut -c1-5; uptime | grep -c "up .* load average"; top -bn1 | grep -c "^Tasks:\\|PID USER"',
    '     ',
    'Mem: ',
    'Swap:',
    '1',
    '2',
  ],
]);

test('top shows processes until q', async () => {
  const screen = await openShell();
  screen.type('top; echo "status $?"\r');
  await screen.waitFor(/PID USER[^]* bash$/m);
  screen.type('q');
  await screen.waitFor('status 0');
});

test('watch repeats a command until Ctrl-C', async () => {
  const screen = await openShell();
  screen.type(`watch -n 0.1 'echo >>f; head -3 f | wc -l'\r`);
  await screen.waitFor(/Every 0.1s[^]*^3$/m);
  screen.type('\x03');
  await screen.waitFor(/^\$$/m);
});
