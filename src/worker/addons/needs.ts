/** In the worker: what add-on programs need from the browser, beyond what the game itself does. */

/** The SDK reserves all that a module can address, which a phone may refuse. */
const SDK_MEMORY = { initial: 1, maximum: 65536, shared: true };

/** Once is enough: each attempt holds its reservation until it is collected. */
let hasSharedMemory = false;

function canShareMemory(): boolean {
  try {
    return (hasSharedMemory ||= new WebAssembly.Memory(SDK_MEMORY).buffer instanceof SharedArrayBuffer);
  } catch {
    return false;
  }
}

/** The names of what is missing. Shared memory can only be asked about once the page is isolated. */
export function lackingForAddons(): string[] {
  const hasAtomics = typeof Atomics === 'object';
  const features = {
    'Worker (nested)': typeof Worker === 'function',
    FinalizationRegistry: typeof FinalizationRegistry === 'function',
    'Atomics.wait': hasAtomics && typeof Atomics.wait === 'function',
    // Without it, the SDK would start a script of its own making, which the page's security policy forbids.
    'Atomics.waitAsync': hasAtomics && typeof Reflect.get(Atomics, 'waitAsync') === 'function',
    SharedArrayBuffer: !crossOriginIsolated || typeof SharedArrayBuffer === 'function',
    'WebAssembly.Memory (shared)': !crossOriginIsolated || canShareMemory(),
  };
  return Object.entries(features).flatMap(([name, isPresent]) => (isPresent ? [] : name));
}
