/** What the game cannot do without. docs/browsers.md says which versions have it, and what else comes with them. */

const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
/** A module with nothing but the type of a function that takes a vector. */
const WITH_VECTORS = Uint8Array.of(...HEADER, 1, 5, 1, 0x60, 1, 0x7b, 0);
/** A function that is `try`, `delegate 0`, `end`: the form of exceptions that the programs use, of the two there are. */
const BODY = [0, 0x06, 0x40, 0x18, 0, 0x0b];
const WITH_EXCEPTIONS = Uint8Array.of(...HEADER, 1, 4, 1, 0x60, 0, 0, 3, 2, 1, 0, 10, 8, 1, BODY.length, ...BODY);

export function missingFeatures(): string[] {
  const hasWasm = typeof WebAssembly === 'object';
  const features = {
    WebAssembly: hasWasm,
    'WebAssembly exceptions': !hasWasm || WebAssembly.validate(WITH_EXCEPTIONS),
    'WebAssembly SIMD': !hasWasm || WebAssembly.validate(WITH_VECTORS),
    'Web Workers': typeof Worker === 'function',
    DecompressionStream: typeof DecompressionStream === 'function',
    'JavaScript 2023': 'toReversed' in [],
    'CSS range queries': matchMedia('(width >= 0px)').matches,
    'CSS container queries': CSS.supports('container-type', 'inline-size'),
    'CSS dynamic viewport units': CSS.supports('height', '1dvh'),
  };
  return Object.entries(features).flatMap(([name, present]) => (present ? [] : name));
}
