/** Runs a small C program of the tests on the kernel. */
import { fileURLToPath } from 'node:url';
import { compileProbe } from '../../wasm/build/probe.ts';
import { sh } from './shell.ts';

/** The program is `tests/kernel/probes/NAME.c`, installed as NAME. */
export async function withProbe(name: string, script = name) {
  const program = await compileProbe(fileURLToPath(new URL(`../kernel/probes/${name}.c`, import.meta.url)));
  return sh(script, { setUp: (kernel) => kernel.files().writeFile(`/usr/local/bin/${name}`, program, 0o755) });
}
