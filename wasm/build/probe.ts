/** Compiles a single C file into a finished program, for tests that need to make exact system calls. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Builder, STAGE } from './builder.ts';
import { cached, defaultCacheFolder, keyOf } from './cache.ts';
import { run } from './command.ts';
import { finishProgram } from './post-link/finish.ts';
import { usualOrigins } from './origins.ts';
import { C_LIBRARY, loadRecipes } from './recipe.ts';
import { COMPILER, compilerEnvironment } from './toolchain.ts';

const FLAGS = ['-O1', '-Wall', '-D_GNU_SOURCE'];

export async function compileProbe(
  cFile: string,
  extraFlags: readonly string[] = [],
): Promise<Uint8Array<ArrayBuffer>> {
  const flags = [...FLAGS, ...extraFlags];
  const cacheFolder = defaultCacheFolder();
  const recipes = await loadRecipes();
  const libc = await new Builder({ recipes, cacheFolder, origins: usualOrigins(cacheFolder) }).build(C_LIBRARY);
  const linked = await cached(
    join(cacheFolder, 'probes', keyOf(await readFile(cFile), libc, ...flags)),
    async (path) => {
      const options = { env: compilerEnvironment(join(libc, STAGE)), label: `Compiling ${cFile}` };
      // Two runs, because the compiler driver links without optimising.
      await run(COMPILER, [...flags, '-c', cFile, '-o', path], options);
      await run(COMPILER, [path, '-o', path], options);
    },
  );
  return finishProgram(await readFile(linked));
}
