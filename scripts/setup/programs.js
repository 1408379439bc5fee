/** Brings .generated/programs up to date. The compiler is only asked for when the cache lacks something. */
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ASIDE, ROOT, start } from './commands.js';
import { BUILD_TOOLS, ensureSystemPackages } from './system-packages.js';

const DRIVER = ['--import', 'tsx', 'wasm/build/main.ts'];
/** The status of the driver's `--check` when there is something to build. */
const NOT_BUILT = 3;
const FAILURE = 'The programs could not be built. What is done is kept: run this again to resume.';
const STAMP = join(ROOT, '.generated/programs-checked');

const startDriver = (args) => start(process.execPath, [...DRIVER, ...args], { stdio: ASIDE });

/** As wasm/build/cache.ts has it, which cannot be run before the npm packages are there. A test keeps the two in step. */
export const hasCache = () => existsSync(join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'shellkeep'));

export async function areProgramsBuilt(args = []) {
  const status = await startDriver([...args, '--check']).status;
  if (status !== 0 && status !== NOT_BUILT) throw new Error(FAILURE);
  return status === 0;
}

export async function buildPrograms(args = [], onStart = () => undefined) {
  await ensureSystemPackages(BUILD_TOOLS);
  const { child, status } = startDriver(args);
  onStart(child);
  if ((await status) !== 0) throw new Error(FAILURE);
}

export async function ensurePrograms(args = []) {
  if (await areProgramsBuilt(args)) return;
  console.error('Compiling the Unix programs to WebAssembly. This takes some minutes, once for this machine.');
  await buildPrograms(args);
}

/** Like `ensurePrograms`, but does not start the driver while nothing that it reads or writes has been touched. */
export async function ensureProgramsQuickly() {
  const folder = join(ROOT, 'wasm');
  const files = readdirSync(folder, { recursive: true }).map((file) => join(folder, file));
  const dateOf = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  const state = () => [...files, join(ROOT, '.generated/programs/catalogue.json')].map(dateOf).join();
  if (dateOf(STAMP) && readFileSync(STAMP, 'utf8') === state()) return;
  await ensurePrograms();
  writeFileSync(STAMP, state());
}
