/** Compiles the C programs of `programs/` as a teacher would: against Debian's wasi-libc. */
import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { compilerEnvironment } from '../../wasm/build/toolchain.ts';

const TARGET = ['--target=wasm32-wasi', `--sysroot=${process.env.WASI_SYSROOT ?? '/usr'}`];

export async function compile(name: string) {
  const source = fileURLToPath(new URL(`programs/${name}.c`, import.meta.url));
  const folder = await mkdtemp(join(tmpdir(), 'addon-'));
  try {
    await promisify(execFile)(compilerEnvironment(folder).CLANG!, [...TARGET, '-s', source, '-o', join(folder, name)]);
    return new Uint8Array(await readFile(join(folder, name)));
  } finally {
    await rm(folder, { recursive: true });
  }
}

export async function compileAll<Name extends string>(...names: Name[]) {
  const modules = await Promise.all(names.map(async (name) => [name, await compile(name)]));
  return Object.fromEntries(modules) as Record<Name, Uint8Array>;
}
