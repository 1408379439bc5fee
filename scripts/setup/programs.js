/** Brings .generated/programs up to date. The compiler is only asked for when the cache lacks something. */
import { ASIDE, start } from './commands.js';
import { BUILD_TOOLS, ensureSystemPackages } from './system-packages.js';

const DRIVER = ['--import', 'tsx', 'wasm/build/main.ts'];
/** The status of the driver's `--check` when there is something to build. */
const NOT_BUILT = 3;
const FAILURE = 'The programs could not be built. What is done is kept: run this again to resume.';

const startDriver = (args) => start(process.execPath, [...DRIVER, ...args], { stdio: ASIDE });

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
