/** A machine that runs add-ons, and can reach no network. */
import { nodeAddonHost } from '../../src/cli/addons/host.ts';
import type { Kernel } from '../../src/kernel/kernel.ts';
import type { AddonHost } from '../../src/system/addons/host.ts';

export function testHost(changes: Partial<AddonHost> = {}): AddonHost {
  const kept = new Map<string, Uint8Array>();
  return {
    ...nodeAddonHost(),
    fetch: () => Promise.reject(new Error('offline')),
    downloads: { get: async (key) => kept.get(key), put: async (key, bytes) => void kept.set(key, bytes) },
    ...changes,
  };
}

export function install(kernel: Kernel, commands: Record<string, Uint8Array>) {
  for (const [name, bytes] of Object.entries(commands))
    kernel.files().writeFile(`/usr/local/bin/${name}`, bytes, 0o755);
  return kernel;
}

export const lines = (...texts: string[]) => texts.map((text) => `${text}\n`).join('');
