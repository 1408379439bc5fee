/** Small C programs that make exact system calls, in `tests/kernel/probes`. */
import { fileURLToPath } from 'node:url';
import { compileProbe } from '../../wasm/build/probe.ts';
import { boot, run } from './shell.ts';

export function probeSource(name: string) {
  return fileURLToPath(new URL(`../kernel/probes/${name}.c`, import.meta.url));
}

/** Runs a script on a machine on which the probe is a command. */
export async function withProbe(name: string, script = name, stdin = '') {
  const kernel = boot();
  kernel.files().writeFile(`/usr/local/bin/${name}`, await compileProbe(probeSource(name)), 0o755);
  try {
    return await run(kernel, ['bash', '-c', script], { stdin });
  } finally {
    kernel.shutdown();
  }
}
