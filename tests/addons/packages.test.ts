/** .webc packages, in files and from a registry that is played by local bytes. */
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderStore } from '../../src/cli/addons/host.ts';
import { registryFile } from '../../src/system/addons/formats.ts';
import type { AddonHost } from '../../src/system/addons/host.ts';
import { openShell } from '../support/screen.ts';
import { boot, output } from '../support/shell.ts';
import { compileAll } from './compile.ts';
import { install, lines, testHost } from './machine.ts';
import { makePackage, PACKAGE_URL, registryAnswer } from './webc.ts';

const tools = makePackage(await compileAll('rot13', 'try'), 'try');

describe('in a file', () => {
  const play = (script: string) =>
    output(script, { addons: testHost(), setUp: (kernel) => install(kernel, { tools: tools.bytes }) });

  test('its main command runs, or the one that it is called by', async () => {
    expect(await play('tools write note abc; ln -s $(which tools) rot13; ./rot13 < note')).toBe('nop\n');
  });

  test('wasmer chooses a command', async () => {
    expect(
      await play('cd /usr/local/bin; cp tools ~; cd; wasmer run -e rot13 tools <<< abc; wasmer run -e no tools'),
    ).toBe(lines('nop', 'no: cannot start: the package has no command no; it has: rot13, try'));
  });

  test('a broken one', async () => {
    expect(await play('head -c 900 $(which tools) > cut; chmod +x cut; ./cut; echo $?')).toMatch(
      /^cut: cannot start: broken package .*\n126\n$/,
    );
  });
});

describe('from the registry', () => {
  const commands = { rot13: registryFile('school/tools@1.2.3') };
  const registry = (bytes = tools.bytes) =>
    vi.fn(async (url: string, { method }: RequestInit) => {
      if (method === 'POST') return new Response(registryAnswer(tools));
      if (url !== PACKAGE_URL) return new Response('', { status: 404 });
      return new Response(bytes, { headers: { 'content-length': String(bytes.length) } });
    });

  async function ask(addons: AddonHost) {
    const screen = await openShell(install(boot({ addons }), commands));
    screen.type('echo abc | rot13; echo status $?\r');
    await screen.waitFor(/needs the package school\/tools@1.2.3.\nDownload from .*\[y\/N\]$/);
    return screen;
  }

  test('it is fetched once the player agrees, and kept for a later game that is offline', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'addons-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    const fetch = registry();
    const screen = await ask(testHost({ fetch, downloads: folderStore(folder) }));
    expect(fetch).not.toHaveBeenCalled();
    screen.type('y\r');
    await screen.waitFor(/\[#+\] 100% [\d.]+ MB\nnop\nstatus 0/);
    expect(await readdir(folder)).toHaveLength(2);

    const addons = testHost({ downloads: folderStore(folder) });
    expect(await output('rot13 <<< abc', { addons, setUp: (kernel) => install(kernel, commands) })).toBe('nop\n');
  });

  test('nothing is fetched if the player declines', async () => {
    const fetch = registry();
    const screen = await ask(testHost({ fetch }));
    screen.type('\r');
    await screen.waitFor('rot13: nothing was downloaded\nstatus 126');
    expect(fetch).not.toHaveBeenCalled();
  });

  test('nor without a terminal to ask on', async () => {
    expect(await output('rot13', { addons: testHost(), setUp: (kernel) => install(kernel, commands) })).toBe(
      'rot13: needs the package school/tools@1.2.3: run it once on a terminal, to agree to the download\n',
    );
  });

  test('a failed download says so', async () => {
    const screen = await ask(testHost());
    screen.type('y\r');
    await screen.waitFor(/rot13: cannot download .*: offline\nstatus 126/);
  });

  test('bytes that are not the package that the registry describes are neither run nor kept', async () => {
    const other = makePackage(await compileAll('rot13')).bytes;
    const downloads = { get: async () => undefined, put: vi.fn() };
    const screen = await ask(testHost({ fetch: registry(other), downloads }));
    screen.type('y\r');
    await screen.waitFor(/status \d+/);
    expect(screen.text).toMatch(/rot13: cannot start: .*\nstatus 126/);
    expect(downloads.put).not.toHaveBeenCalled();
  });
});
