import { expect, test } from 'vitest';
import { openShell, until } from '../support/screen.ts';
import { output } from '../support/shell.ts';

const SCRIPT = `printf '#!/bin/sh\\nsleep 1000\\n' > a-rather-long-script-name; chmod +x a-r*; ./a-r* x & until pgrep -x sleep > /dev/null; do :; done`;

test('a script shows under its own name', async () => {
  expect(await output(`${SCRIPT}; ps -o comm,args -p $!`)).toBe(
    'COMMAND         COMMAND\na-rather-long-s /bin/sh ./a-rather-long-script-name x\n',
  );
});

test('pstree shows who started whom', async () => {
  expect(await output(`${SCRIPT}; pstree -A; :`)).toBe('init---bash-+-a-rather-long-s---sleep\n            `-pstree\n');
});

test("ps lists the terminal's processes, with their states", async () => {
  const screen = await openShell();
  screen.type('sleep 1000\r');
  await screen.waitForJob('sleep');
  screen.type('\x1a');
  await until(() => screen.kernel.processes().some(({ state }) => state === 'stopped'));
  screen.type('ps -o tty,user,stat,comm\r');
  await screen.waitFor(/pts\/0 +player +Ss +bash\npts\/0 +player +T +sleep\npts\/0 +player +R\+ +ps/);
});

test('a child that nobody waits for is a zombie', async () => {
  const parent = '(me=$BASHPID; { until grep -q sleep /proc/$me/comm; do :; done; } & exec sleep 1000)';
  expect(await output(`${parent} & until ps -o stat=,args= --ppid $! | grep ^Z; do :; done`)).toMatch(
    /^Z +\[bash\] <defunct>\n$/,
  );
});

test('top, free and uptime read the machine', async () => {
  const text = await output('top -bn1; free -m; uptime');
  expect(text).toMatch(/Tasks: +3 total, +1 running, +2 sleeping/);
  expect(text).toMatch(/^ +1 root .* init$/m);
  expect(text).toMatch(/^Mem: +768 /m);
  expect(text).toMatch(/up \d+ min, .*load average: \d\.\d\d/);
});

test('the links of a process', async () => {
  expect(
    await output(
      'cd /tmp; exec 7< /etc/passwd; readlink /proc/self/{cwd,exe,fd/7}; X=1 grep -z ^X= /proc/self/environ',
    ),
  ).toBe('/tmp\n/usr/bin/readlink\n/etc/passwd\nX=1\0');
});

test('a link follows its file to a new name, and names the file that /dev/fd led to', async () => {
  expect(
    await output(
      'exec 3> f 4< /dev/fd/3; mv f g; readlink /dev/fd/[34]; cp /bin/bash a; ./a -c "mv a b; readlink /proc/\\$\\$/exe; :"',
    ),
  ).toBe('/home/player/g\n/home/player/g\n/home/player/b\n');
});

test('a file can be read from its middle', async () => {
  expect(await output('dd if=/proc/sys/kernel/ostype bs=1 skip=2 status=none')).toBe('nux\n');
});

test('modes cannot be changed', async () => {
  expect(await output('cd /proc/$$; chmod 0 . stat fd; echo still > /dev/stderr')).toBe(
    `${['.', 'stat', 'fd'].map((name) => `chmod: changing permissions of '${name}': Operation not permitted\n`).join('')}still\n`,
  );
});
