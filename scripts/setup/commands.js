/** Runs the commands of the set-up. These scripts use Node alone, as they start before anything is installed. */
import { spawn } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
const STDERR = 2;
/** For commands that only prepare: the script's own input and output stay clear of them. */
export const ASIDE = ['ignore', STDERR, STDERR];

export function isOnPath(command) {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, command), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Starts a command in the checkout, with the tools of node_modules on PATH. `status` is its exit status. */
export function start(command, args, { stdio = 'inherit', env = {} } = {}) {
  const PATH = [join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  const child = spawn(command, args, { cwd: ROOT, stdio, env: { ...process.env, PATH, ...env } });
  const status = new Promise((resolve, reject) => {
    child.on('error', (error) => reject(new Error(`Cannot run ${command}: ${error.message}`)));
    child.on('exit', (code) => resolve(code ?? 1));
  });
  return { child, status };
}

export async function run(command, args, options) {
  const status = await start(command, args, options).status;
  if (status !== 0) throw new Error(`\`${[command, ...args].join(' ')}\` failed with status ${status}.`);
}

/** Runs a script's body. A failure shows as its message, without a stack. */
export async function script(body) {
  try {
    await body();
  } catch (error) {
    console.error(`\n${error.message}`);
    process.exit(1);
  }
}
