import { expect, onTestFinished, test } from 'vitest';
import { loadPrograms } from '../../src/cli/programs.ts';
import type { Asset } from '../../src/system/catalogue.ts';
import { bootMachine } from '../../src/system/machine.ts';
import { openShell, until } from '../support/screen.ts';
import { output, run, sh } from '../support/shell.ts';

function bootWatching(onLoad: (asset: Asset) => void) {
  const source = loadPrograms();
  const load = async (asset: Asset) => {
    onLoad(asset);
    return source.load(asset);
  };
  const kernel = bootMachine({ ...source, load });
  onTestFinished(() => kernel.shutdown());
  return kernel;
}

test('the player is an ordinary user, and there is no sudo', async () => {
  expect(await output('id; sudo ls; echo $?')).toBe(
    'uid=1000(player) gid=1000(player) groups=1000(player),100(users)\nbash: line 1: sudo: command not found\n127\n',
  );
});

test('bash does not take its input for a network connection, and so leaves .bashrc alone', async () => {
  expect(await output('echo echo read > .bashrc; env -u SHLVL bash -c "echo ran"')).toBe('ran\n');
});

test('text is UTF-8, with wide characters', async () => {
  expect(await output('x=été日本; echo ${#x} ${x^^}; wc -L <<< $x')).toBe('5 ÉTÉ日本\n7\n');
});

test('a program is fetched once, when it is first run', async () => {
  const fetched: string[] = [];
  const kernel = bootWatching(({ name }) => fetched.push(name.replace(/-\w+\.\w+$/, '')));
  expect(fetched).toEqual([]);
  await run(kernel, ['bash', '-c', 'sed q /etc/passwd & sed q /etc/group; wait; sed q /etc/hosts']);
  expect(fetched).toEqual(['bash', 'sed']);
});

test('a failed download is an I/O error, and the next try may work', async () => {
  let online = false;
  const kernel = bootWatching(({ name }) => {
    if (name.startsWith('sed') && !online) throw new Error('offline');
  });
  const command = ['bash', '-c', 'echo a | sed s/a/b/'];
  expect((await run(kernel, command)).stderr).toContain('/usr/bin/sed: Input/output error');
  online = true;
  expect((await run(kernel, command)).stdout).toBe('b\n');
});

test('xeyes waits until it is killed, and needs a display', async () => {
  const screen = await openShell();
  screen.type('xeyes &\r');
  await until(() => screen.kernel.processes().some(({ name }) => name === 'xeyes'));
  screen.type('jobs; kill %1; wait %1; echo status $?\r');
  await screen.waitFor(/Running +xeyes &[^]*status 143/);
  expect(await sh('DISPLAY= xeyes')).toMatchObject({ stderr: "Error: Can't open display: \n", status: 1 });
});
