/** The kinds of executable file that are add-ons. */
import { decode, encode } from '../../base/text.ts';
import { isWasm } from '../../kernel/wasm/image.ts';
import type { Source } from './protocol.ts';

const PACKAGE_MAGIC = '\0webc';
/** Followed by a package's name and version. Such a file stands for the package's command that has the file's name. */
const REGISTRY_MAGIC = '\0wasmer-registry\0';
const LONGEST_REGISTRY_FILE = 256;

/** `namespace/name@version`, with an exact version. */
export const PACKAGE_SPECIFIER = /^[\w-]{1,64}\/[\w.-]{1,64}@\d{1,9}\.\d{1,9}\.\d{1,9}(?:[-+][\w.+-]{1,64})?$/;

export function registryFile(specifier: string): Uint8Array {
  return encode(REGISTRY_MAGIC + specifier);
}

/** By its first bytes alone. */
export function sourceOf(bytes: Uint8Array): Source | undefined {
  if (isWasm(bytes)) return { type: 'module', bytes };
  if (bytes[0] !== 0) return undefined;
  const start = decode(bytes.subarray(0, LONGEST_REGISTRY_FILE));
  if (start.startsWith(PACKAGE_MAGIC)) return { type: 'package', bytes };
  const specifier = start.slice(REGISTRY_MAGIC.length);
  return start.startsWith(REGISTRY_MAGIC) && PACKAGE_SPECIFIER.test(specifier)
    ? { type: 'registry', specifier }
    : undefined;
}
