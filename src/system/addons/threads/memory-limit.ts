/** Holds add-ons to the kernel's limit on a process's memory. Left alone, each could take 4 GB and end the tab. */
import { LIMITS } from '../../../kernel/limits.ts';
import { concatenate } from '../../../base/text.ts';
import { PAGE_BYTES } from '../../../kernel/wasm/image.ts';

const MOST_PAGES = LIMITS.processMemory / PAGE_BYTES;
const HEADER_BYTES = 8;
const MEMORY_SECTION = 5;
const HAS_MAXIMUM = 1;

/** Numbers in a module have seven bits to a byte, the lowest first. The eighth says that more follow. */
const MORE = 0x80;

function numberBytes(value: number): number[] {
  return value < MORE ? [value] : [(value % MORE) + MORE, ...numberBytes(Math.floor(value / MORE))];
}

/** For a module that defines its memory. One that asks for more than the limit from the start becomes invalid. */
function withMaximum(module: Uint8Array): Uint8Array {
  let at = HEADER_BYTES;
  const readNumber = (): number => {
    const byte = module[at++] ?? 0;
    return byte < MORE ? byte : byte - MORE + MORE * readNumber();
  };
  while (at < module.length) {
    const id = module[at++];
    const start = at;
    const end = readNumber() + at;
    if (id === MEMORY_SECTION) {
      const count = readNumber();
      const fields = [count];
      while (at < Math.min(end, module.length)) {
        const [flags, initial] = [readNumber(), readNumber()];
        const maximum = flags & HAS_MAXIMUM ? readNumber() : Infinity;
        fields.push(flags | HAS_MAXIMUM, initial, Math.min(maximum, Math.floor(MOST_PAGES / count)));
      }
      const body = fields.flatMap(numberBytes);
      const section = Uint8Array.from([...numberBytes(body.length), ...body]);
      return concatenate([module.subarray(0, start), section, module.subarray(end)]);
    }
    at = end;
  }
  return module;
}

/** Applies to all that this thread compiles or allocates from now on, so the SDK must have started. */
export function limitMemory(): void {
  WebAssembly.compile = new Proxy(WebAssembly.compile, {
    apply: (compile, _, [bytes]) => Reflect.apply(compile, WebAssembly, [withMaximum(bytes)]),
  });
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct: (Module, [bytes]) => Reflect.construct(Module, [withMaximum(bytes)]),
  });
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
    construct: (Memory, [wanted]) =>
      new Memory({ ...wanted, maximum: Math.min(wanted.maximum ?? Infinity, MOST_PAGES) }),
  });
}
