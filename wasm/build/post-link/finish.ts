/**
 * Makes a linked module into a program that the kernel can suspend: loops get their counters, then Binaryen's
 * Asyncify lets every function that can reach a system call save its frame and come back to it.
 */
import { readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { cached, keyOf, keyOfFiles } from '../cache.ts';
import { run } from '../command.ts';
import { addLoopCounters } from './loop-counters.ts';

const BINARYEN = dirname(createRequire(import.meta.url).resolve('binaryen'));
const OWN_FILES = ['finish.ts', 'loop-counters.ts', 'instructions.ts', 'module.ts'];

/** Gives all the functions of the table one type, with as many parameters as the longest. */
const EMULATE_CASTS = ['--fpcast-emu', '--pass-arg=max-func-params@8'];
const ASYNCIFY = ['--asyncify', '--pass-arg=asyncify-imports@kernel.syscall'];
const OPTIMISE = ['-O1', '--zero-filled-memory', '--strip-debug', '--strip-producers'];

let key: string | undefined;

/** Changes whenever the same linked module would be finished differently. */
export function postLinkKey(): string {
  return (key ??= keyOfFiles(
    ...OWN_FILES.map((file) => join(import.meta.dirname, file)),
    join(BINARYEN, 'package.json'),
  ));
}

export async function finishProgram(
  linked: Uint8Array,
  cacheFolder: string,
  { castsFunctions = false } = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const passes = [...(castsFunctions ? EMULATE_CASTS : []), ...ASYNCIFY, ...OPTIMISE];
  const finished = await cached(join(cacheFolder, 'modules', keyOf(linked, postLinkKey(), ...passes)), async (path) => {
    const input = `${path}.input`;
    try {
      await writeFile(input, addLoopCounters(linked));
      await run(process.execPath, [join(BINARYEN, 'bin/wasm-opt'), input, '-o', path, ...passes], {
        label: 'wasm-opt',
      });
    } finally {
      await rm(input, { force: true });
    }
  });
  return new Uint8Array(await readFile(finished));
}
