/** What the game cannot do without. */

const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
/** A module with nothing but the type of a function that takes a vector. */
const WITH_VECTORS = Uint8Array.of(...HEADER, 1, 5, 1, 0x60, 1, 0x7b, 0);
/** A module with nothing but an exception tag. */
const WITH_EXCEPTIONS = Uint8Array.of(...HEADER, 1, 4, 1, 0x60, 0, 0, 13, 3, 1, 0, 0);

export function missingFeatures(): string[] {
  const hasWasm = typeof WebAssembly === 'object';
  const features = {
    WebAssembly: hasWasm,
    'WebAssembly exceptions': !hasWasm || WebAssembly.validate(WITH_EXCEPTIONS),
    'WebAssembly SIMD': !hasWasm || WebAssembly.validate(WITH_VECTORS),
    'Web Workers': typeof Worker === 'function',
    DecompressionStream: typeof DecompressionStream === 'function',
    'JavaScript 2023': 'toReversed' in [],
  };
  return Object.entries(features).flatMap(([name, present]) => (present ? [] : name));
}
