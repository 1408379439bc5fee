/** WASI and WASIX programs as processes, through real bash and the real SDK. */
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import type { AddonHost } from '../../src/system/addons/host.ts';
import { ADDON_LIMITS } from '../../src/system/addons/limits.ts';
import { openShell, until } from '../support/screen.ts';
import { boot, output } from '../support/shell.ts';
import { compileAll } from './compile.ts';
import { install, lines, testHost } from './machine.ts';

const commands = await compileAll('rot13', 'greet', 'spin', 'try', 'missing', 'scripted', 'wasix');
const play = (script: string, addons: AddonHost = testHost()) =>
  output(script, { addons, setUp: (kernel) => install(kernel, commands) });
const terminal = () => openShell(install(boot({ addons: testHost() }), commands));

/** Whether this process, with all its threads, next uses under a hundredth of a processor. */
async function isIdle() {
  const before = process.cpuUsage();
  await setTimeout(500);
  return process.cpuUsage(before).user < 5000;
}

describe('streams', () => {
  test('a filter in a pipeline', async () => {
    expect(await play('echo Hello | rot13 | tr a-z A-Z')).toBe('URYYB\n');
  });

  test('many pipefuls of any bytes pass unharmed', async () => {
    expect(await play('rot13 < /bin/sed | rot13 | cmp - /bin/sed && echo same')).toBe('same\n');
  });

  test('an interactive prompt', async () => {
    const screen = await terminal();
    screen.type('try isatty && try isatty < /dev/null | cat && greet\r');
    await screen.waitFor('isatty: 1 1\nisatty: 0 0\nYour name?');
    screen.type('Ada\r');
    await screen.waitFor('Your name? Ada\nWelcome, Ada\n$');
  });

  test('output and errors keep their order, and input that is not asked for is left', async () => {
    expect(await play('echo rest | { try alternate; cat; }')).toBe('012345rest\n');
  });

  test('waiting for input with poll ends', async () => {
    expect(await play('echo | try poll')).toBe('1\n');
  });

  test('they can be opened by name', async () => {
    expect(await play('echo in | try read /dev/stdin; try write /dev/stderr out 2>&1 >/dev/null')).toBe(
      lines('in', 'out'),
    );
  });

  test('a program that a WASIX one starts has them too', async () => {
    expect(await play('seq 2 | wasix exec; echo $?')).toBe(lines('got 1', 'got 2', '5'));
  });

  test('a closed pipe ends the program', async () => {
    expect(await play('try yes | head -n 1; echo ${PIPESTATUS[0]}')).toBe(lines('y', '141'));
  });
});

describe('as a process', () => {
  test('arguments, environment and exit status', async () => {
    expect(await play(`try arguments '' 'a b' $'é\\n'; WORD='x=y z' try getenv WORD; try exit 42; echo $?`)).toBe(
      lines('[try][arguments][][a b][é', ']x=y z', '42'),
    );
  });

  test('its file may have any name', async () => {
    expect(await play('cp $(which try) "é t"; "./é t" exit 7; echo $?')).toBe('7\n');
  });

  test('Ctrl-C ends an endless loop, and its use of the processor', async () => {
    const screen = await terminal();
    screen.type('spin\r');
    await screen.waitFor('spinning');
    screen.type('\x03');
    screen.type('echo status $?\r');
    await screen.waitFor('status 130');
    await until(isIdle);
  });

  test('it has a row in ps, and kill ends it', async () => {
    const script = 'mkfifo f; spin fast > f & read < f; ps -o comm=,args= -p $! | xargs; kill $!; wait $!; echo $?';
    expect(await play(script)).toBe(lines('spin spin fast', '143'));
  });

  test('Ctrl-Z stops it, and fg goes on', async () => {
    const screen = await terminal();
    screen.type('greet\r');
    await screen.waitFor('Your name?');
    screen.type('\x1a');
    await screen.waitFor(/Stopped +greet/);
    screen.type('fg\r');
    await screen.waitForJob('greet');
    screen.type('Ada\r');
    await screen.waitFor('Welcome, Ada');
  });

  test('its memory is limited', async () => {
    expect(await play('try hoard')).toBe('255\n');
  });

  test('so is the number that run at once', async () => {
    const idle = testHost({ startThread: () => ({ post() {}, terminate() {} }) });
    const script = `for i in {0..${ADDON_LIMITS.running}}; do spin & done; wait -n; echo $?`;
    expect(await play(script, idle)).toBe(lines('spin: at most 12 add-on programs run at once', '126'));
  });

  test('a WASIX program knows its directory, can copy descriptors, and has no network', async () => {
    expect(await play('cd /tmp; wasix; wasix listen')).toBe(lines('/tmp', 'no network'));
  });
});

describe('files', () => {
  test('are written, by relative and absolute paths, as the player', async () => {
    const script = `mkdir den; cd den; umask 027; try write note one; try append note two; try patch note 1
      try write /tmp/far away; cat note /tmp/far; stat -c '%U %a' note`;
    expect(await play(script)).toBe(lines('1', 'e', 'two', 'away', 'player 640'));
  });

  test('are read above the directory, through links, and under names that the root has too', async () => {
    const script = `mkdir -p a/b tmp; echo near > tmp/x; echo up > a/x; ln -s a/b link
      try read tmp/x; try read link/../x; cd a/b; try read ../x`;
    expect(await play(script)).toBe(lines('near', 'up', 'up'));
  });

  test('keep their permissions', async () => {
    const script = `echo secret > shut; chmod 0 shut; echo kept > fixed; chmod 444 fixed
      try read shut; try write fixed no; try read fixed; try write /etc/new no`;
    expect(await play(script)).toBe(
      lines('read: Permission denied', 'write: Permission denied', 'kept', 'write: Permission denied'),
    );
  });

  test('are renamed and removed; a full directory is not', async () => {
    const script =
      'mkdir full empty; touch a b; try rename a full/c; try unlink b; try rmdir empty; try rmdir full; try mkdir new; find *';
    expect(await play(script)).toBe(lines('rmdir: Directory not empty', 'full', 'full/c', 'new'));
  });

  test('a long directory is listed whole', async () => {
    expect(await play('touch a_rather_long_name_{1..2000}; try list . | sort -u | wc -l')).toBe('2000\n');
  });
});

describe('failures', () => {
  test('a missing import is named', async () => {
    expect(await play('missing; echo $?')).toBe(lines('missing: cannot start: missing import env.summon', '126'));
  });

  test('a program may not run JavaScript', async () => {
    expect(await play('scripted; echo $?')).toBe(
      lines('scripted: cannot start: missing import napi.napi_run_script', '126'),
    );
  });

  test('a crash', async () => {
    expect(await play('try trap; echo $?; try stray')).toBe(
      lines('try: crashed: it aborted (unreachable instruction)', '134', 'try: crashed: memory access out of bounds'),
    );
  });

  test('a broken module', async () => {
    const script = 'head -c 3000 $(which rot13) > cut; chmod +x cut; ./cut; echo $?; wasmer run cut; echo $?';
    expect(await play(script)).toMatch(/Exec format error\n126\nwasmer: cut: broken module: .+\n126\n$/);
  });

  test('a module that is no program', async () => {
    expect(await play(String.raw`printf '\0asm\1\0\0\0' > empty; wasmer run empty; echo $?`)).toMatch(
      /^empty: cannot start: .*`_start` function\n126\n$/,
    );
  });

  test('a working directory that the program cannot see', async () => {
    expect(await play('cd /dev; rot13; echo $?')).toBe(
      lines('rot13: this add-on program cannot see /dev: run it from another directory', '126'),
    );
  });

  test('a host that cannot run add-ons says why', async () => {
    expect(await play('rot13; echo $?', testHost({ unavailable: 'not in a frame' }))).toBe(
      lines('rot13: not in a frame', '126'),
    );
  });
});

describe('wasmer', () => {
  test('runs a file that is not executable', async () => {
    expect(await play('cat $(which try) > tool.wasm; wasmer run tool.wasm -- arguments -x')).toBe(
      '[tool.wasm][arguments][-x]',
    );
  });

  test('explains its misuse, without starting the SDK', async () => {
    const startThread = vi.fn();
    const script = 'wasmer; echo $?; wasmer run nothing; wasmer run /etc/passwd; whatis wasmer';
    expect((await play(script, testHost({ startThread }))).split('\n')).toEqual([
      'Usage: wasmer run [-e COMMAND] FILE [--] [ARGUMENT]...',
      '2',
      'wasmer: nothing: No such file or directory',
      'wasmer: /etc/passwd: neither a WebAssembly module nor a .webc package',
      expect.stringContaining('run a WASI or WASIX program'),
      '',
    ]);
    expect(startThread).not.toHaveBeenCalled();
  });
});

describe('a call works, or fails', () => {
  test('an open file can be removed, and a directory emptied as it is read', async () => {
    const script = 'touch f; try discard f; mkdir d; touch d/a-rather-long-name-{1..900}; try empty d; find . -type f';
    expect(await play(script)).toBe('');
  });

  test('times are set through a link, unless the link itself is meant', async () => {
    const script = 'touch f; ln -s f l; try ldate l 200; try date l 100; stat -c %Y f l; rm f; try date l 300';
    expect(await play(script)).toBe(lines('100', '200', 'date: No such file or directory'));
  });

  test('links are made and read, and times set', async () => {
    const script = `touch f; try symlink f l; readlink l; try readlink l; try link f h; try date h 86400; stat -c '%h %Y' f
      try symlink f l; try symlink f /usr/l; try readlink f`;
    expect(await play(script)).toBe(
      lines('f', 'f', '2 86400', 'symlink: File exists', 'symlink: Permission denied', 'readlink: Invalid argument'),
    );
  });
});
