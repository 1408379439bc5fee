/** Runs the real `shellkeep` command, in a process of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { BUNDLE_OPTIONS } from '../../src/cli/bundle/options.ts';
import { scratchFolder } from '../support/scratch.ts';

/** Each source keeps its own address, by which the command knows that it runs from a checkout, and finds its files. */
const AS_A_CHECKOUT: Plugin = {
  name: 'as-a-checkout',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
      loader: 'ts',
    })),
};

let outdir: string;

// It is bundled once for each file of tests: tsx would take longer at each start than most commands do.
beforeAll(async () => {
  outdir = await mkdtemp(join(tmpdir(), 'shellkeep-command-'));
  await build({
    ...BUNDLE_OPTIONS,
    entryPoints: ['src/cli/main.ts'],
    outdir,
    outExtension: { '.js': '.mjs' },
    plugins: [AS_A_CHECKOUT],
  });
});
afterAll(() => rm(outdir, { recursive: true }));

/** Its home is empty, so it finds no saved game, and leaves none. */
export function start(args: string[], env: Record<string, string> = {}) {
  const home = scratchFolder();
  const child = spawn(process.execPath, [join(outdir, 'main.mjs'), ...args], {
    env: { PATH: process.env.PATH, HOME: home, XDG_STATE_HOME: home, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  // The command may end without reading its input.
  child.stdin.on('error', () => {});
  return child;
}

export async function shellkeep(args: string[], { stdin = '' as string | Uint8Array, env = {} } = {}) {
  const child = start(args, env);
  child.stdin.end(stdin);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { stdout, stderr, status };
}
