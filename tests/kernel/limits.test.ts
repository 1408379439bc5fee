import { expect, test } from 'vitest';
import { ROOT } from '../../src/kernel/fs/permissions.ts';
import { RegularFile } from '../../src/kernel/fs/regular-file.ts';
import { Volume } from '../../src/kernel/fs/volume.ts';
import { LIMITS } from '../../src/kernel/limits.ts';
import { openShell, until } from '../support/screen.ts';
import { boot, output, run, sh } from '../support/shell.ts';

test('500 processes at once', async () => {
  expect(
    await output('for i in {1..500}; do sleep 1000 & done; jobs -r | wc -l; kill $(jobs -p); wait; jobs -r | wc -l'),
  ).toBe('500\n0\n');
});

test('a pipeline of more processes than there are memories', async () => {
  expect(await output(`seq 20000 ${'| cat '.repeat(60)} | tail -n 1`)).toBe('20000\n');
});

test('functions 1,000 deep can fork, block and jump out', async () => {
  const script = `down() { if (($1)); then down $(($1 - 1)); else echo "$(echo depth) \${#FUNCNAME[@]}" | cat; return 3; fi; }; down 999; echo $?
    fail() { if (($1)); then fail $(($1 - 1)); else exit 5; fi; }; (trap 'echo left' EXIT; fail 999); echo $?`;
  expect(await output(script)).toBe('depth 1000\n3\nleft\n5\n');
});

test('endless recursion is a segmentation fault', async () => {
  expect(await output('(f() { f; }; f) 2> /dev/null; kill -l $?')).toMatch(/SEGV\n$/);
});

test('a fork bomb is refused, then ended, and the shell lives on', async () => {
  const screen = await openShell();
  screen.type(':(){ :|:& };:\r');
  await screen.waitFor('fork: retry: Resource temporarily unavailable');
  await until(() => screen.kernel.processes().length === 2);
  screen.type('echo $((6 * 7)) | cat\r');
  await screen.waitFor(/^42$/m);
  expect(screen.kernel.memory.used).toBeLessThan(10_000_000);
});

test('a full disk gives its error, and removing the file frees it', async () => {
  expect(await output('yes > big; stat -c %s big; echo x > other; rm big; echo x > other; cat other')).toBe(
    `yes: standard output: No space left on device\n${LIMITS.diskBytes - boot().root.volume.usedBytes}\nbash: line 1: echo: write error: No space left on device\nx\n`,
  );
});

test('a shell that runs out of memory says so and ends', async () => {
  const { stderr, status } = await sh('x=$(yes)');
  expect(stderr).toMatch(/bash: xrealloc: .*cannot allocate \d+ bytes/);
  expect(status).toBe(2);
});

test('too many open files', async () => {
  expect(await output('n=0; while exec {fd}< /dev/null; do n=$fd; done 2> /dev/null; echo $n; ulimit -n')).toBe(
    '1023\n1024\n',
  );
});

test('ulimit -f limits the size of files', async () => {
  expect(await output('(ulimit -f 1; head -c 5000 /dev/zero > f) 2> /dev/null; kill -l $?; wc -c < f')).toMatch(
    /XFSZ\n1024\n$/,
  );
});

test('kill -9 -1 ends everything but the caller and init', async () => {
  expect(
    await output('exec 2> /dev/null; sleep 1000 & sleep 1000 & kill -9 -1; wait; cd /proc; echo [0-9]* $$'),
  ).toMatch(/^1 (\d+) \1\n$/);
});

test("nothing damages the system's own files", async () => {
  const kernel = boot();
  const listing = () => run(kernel, ['find', '/etc', '/usr', '/dev', '-printf', '%p %m %u %T@\n']);
  const before = await listing();
  await run(kernel, [
    'bash',
    '-c',
    'touch mine; rm -rf --no-preserve-root /; chmod -R 0 /usr /etc /dev; mv /usr /tmp; : > /bin/ls; ln /bin/ls /tmp/ls',
  ]);
  expect(kernel.files().list('/home/player')).toEqual([]);
  expect(await listing()).toEqual(before);
  expect(before.stdout).toContain('/usr/bin/ls 755 root');
});

test('rm -rf / meets the usual refusal, and chmod -R 0 ~ can be undone', async () => {
  expect(await output('rm -rf / 2>&1 | head -n 1; mkdir d; chmod -R 0 ~ 2> /dev/null; ls; chmod -R u+rwx ~; ls')).toBe(
    "rm: it is dangerous to operate recursively on '/'\nls: cannot open directory '.': Permission denied\nd\n",
  );
});

test('the terminal survives cat /dev/urandom', async () => {
  const screen = await openShell();
  screen.type('head -c 200000 /dev/urandom; printf "\\033c"; touch over\r');
  await until(() => screen.kernel.files().stat('/home/player/over'));
  // The emulator's answers to chance escape sequences land on the command line.
  await until(() => {
    screen.type('\x03echo $((6 * 7))\r');
    return /^42$/m.test(screen.text);
  });
  expect(screen.shell.state).not.toBe('zombie');
});

test('time on the CPU is limited, with a warning first if the soft limit is lower', async () => {
  const spin = (limits: string) => `{ (${limits}; while :; do :; done); } 2>/dev/null; kill -l $?`;
  expect(await output(`${spin('ulimit -t 1')}; ${spin('ulimit -St 0')}`)).toBe('KILL\nXCPU\n');
});

test("a limit on a file's size is kept exactly, and holds for truncate", async () => {
  const script = 'ulimit -f 9007199254740991; ulimit -f; ulimit -f 1; { truncate -s 2K f; } 2>/dev/null; kill -l $?';
  expect(await output(script)).toBe('9007199254740991\nXFSZ\n');
});

test('a file that shrinks gives its memory back', () => {
  const file = new RegularFile(new Volume(1), 0o644, ROOT);
  file.writeAt(new Uint8Array(1 << 20).fill(7), 0);
  for (let size = file.getSize(); size > 1; size >>= 1) file.resize(size - 1);
  expect(file.copy()).toEqual(Uint8Array.of(7));
  expect((Reflect.get(file, 'buf') as Uint8Array).length).toBeLessThan(4);
});
