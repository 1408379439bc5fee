/** Runs scripts in real bash, on a machine of their own. */
import { loadPrograms } from '../../src/cli/programs.ts';
import { HostInput, HostOutput } from '../../src/kernel/io/host-stream.ts';
import type { Kernel } from '../../src/kernel/kernel.ts';
import { concatenate, decode } from '../../src/base/text.ts';
import { bootMachine, type MachineOptions } from '../../src/system/machine.ts';
import { loginEnvironment, PLAYER } from '../../src/system/user.ts';

export interface RunOptions {
  stdin?: string | Uint8Array;
  env?: Record<string, string>;
  cwd?: string;
}

export interface ShellOptions extends RunOptions, MachineOptions {
  /** Prepares the machine before the script starts. */
  setUp?: (kernel: Kernel) => void;
}

export function boot(options: MachineOptions = {}) {
  return bootMachine(loadPrograms(), { timeZone: 'UTC', ...options });
}

/** Runs a program as the player, until it ends. */
export async function run(kernel: Kernel, argv: string[], { stdin = '', env, cwd = PLAYER.home }: RunOptions = {}) {
  const input = new HostInput();
  input.push(stdin);
  input.end();
  const stdout: Uint8Array[] = [];
  const stderr: Uint8Array[] = [];
  const stdio = [
    input,
    new HostOutput((bytes) => stdout.push(bytes)),
    new HostOutput((bytes) => stderr.push(bytes)),
  ] as const;
  const status = await kernel.spawn({ argv, env: { ...loginEnvironment(), ...env }, cwd, user: PLAYER, stdio }).exited;
  return { stdout: decode(concatenate(stdout)), stderr: decode(concatenate(stderr)), status };
}

export async function sh(script: string, options: ShellOptions = {}) {
  const kernel = boot(options);
  try {
    options.setUp?.(kernel);
    return await run(kernel, ['bash', '-c', script], options);
  } finally {
    kernel.shutdown();
  }
}

/** What a script prints, errors included, in order. */
export async function output(script: string, options: ShellOptions = {}) {
  return (await sh(`exec 2>&1; ${script}`, options)).stdout;
}
