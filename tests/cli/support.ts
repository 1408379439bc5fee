/** Runs the real `shellkeep` command, in a process of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';

const MAIN = fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url));

/** Its home is empty, so it finds no saved game, and leaves none. */
export function start(args: string[], env: Record<string, string> = {}) {
  const home = scratchFolder();
  const child = spawn(process.execPath, ['--import', 'tsx', MAIN, ...args], {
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
