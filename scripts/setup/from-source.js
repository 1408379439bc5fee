/** Runs a TypeScript command in this very process, so input, output, signals and the exit status are its own. */
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './commands.js';

export async function runFromSource(path) {
  // npm moves to the checkout's root, but the user's paths are relative to where the command was typed.
  const { npm_lifecycle_event: npmScript, INIT_CWD } = process.env;
  if (npmScript === basename(process.argv[1], '.js') && INIT_CWD) process.chdir(INIT_CWD);

  const { register } = await import('tsx/esm/api');
  register({ tsconfig: join(ROOT, 'tsconfig.node.json') });
  await import(pathToFileURL(join(ROOT, path)).href);
}
