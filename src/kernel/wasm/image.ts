/** A compiled program, with the memory that it starts from. */
import { STACK_BYTES } from '../process/resources.ts';

export const PAGE_BYTES = 65536;
/** Every program is linked to start with this much. Pages that are never touched cost nothing. */
export const INITIAL_PAGES = 256;
const WASM_MAGIC = [0x00, 0x61, 0x73, 0x6d];

export interface Imports {
  syscall(number: number, a: number, b: number, c: number, d: number, e: number, f: number): number;
  grow(end: number): number;
}

export interface Exports {
  _start(argc: number, argv: number): void;
  __run_handlers(): void;
  /** Resumes the waiting frames, until the program suspends again or an exception leaves one of them. */
  __resume(result: number, throwing: boolean): void;
  readonly __state: WebAssembly.Global<'i32'>;
  readonly __stack_pointer: WebAssembly.Global<'i32'>;
  readonly __heap_base: WebAssembly.Global<'i32'>;
  readonly __attention: WebAssembly.Global<'i32'>;
}

export class Image {
  /** Static data, from the top of the stack to the start of the heap. */
  readonly data: Uint8Array;
  /** The address of the flag that tells the C library to run signal handlers. */
  readonly attention: number;

  constructor(private readonly module: WebAssembly.Module) {
    const memory = new WebAssembly.Memory({ initial: INITIAL_PAGES });
    const exports = this.instantiate(memory, { syscall: () => 0, grow: () => 0 });
    this.data = new Uint8Array(memory.buffer.slice(STACK_BYTES, exports.__heap_base.value));
    this.attention = exports.__attention.value;
  }

  get size(): number {
    return this.data.length;
  }

  /** This writes the program's static data into the memory. */
  instantiate(memory: WebAssembly.Memory, kernel: Imports): Exports {
    return new WebAssembly.Instance(this.module, { env: { memory }, kernel: { ...kernel } })
      .exports as unknown as Exports;
  }
}

/** A file gives the same array for as long as it is unchanged, so each is compiled once. */
const images = new WeakMap<Uint8Array, Image>();

const wholePrograms = new WeakMap<Uint8Array, Uint8Array>();

/** A program without its last custom sections. It shares the whole's bytes, and its compiled image. */
export function cutProgram(whole: Uint8Array, size: number): Uint8Array {
  const cut = whole.subarray(0, size);
  wholePrograms.set(cut, whole);
  return cut;
}

export function isWasm(content: Uint8Array): boolean {
  return WASM_MAGIC.every((byte, i) => content[i] === byte);
}

/** Has the host compile one of our files on another thread, if it is a program. Throws the host's reason to refuse it. */
export async function compileAhead(file: Uint8Array<ArrayBuffer>): Promise<void> {
  if (isWasm(file)) images.set(file, new Image(await WebAssembly.compile(file)));
}

/** Undefined unless the content is a module built for this kernel. */
export function loadImage(file: Uint8Array): Image | undefined {
  const content = wholePrograms.get(file) ?? file;
  let image = images.get(content);
  if (image || !isWasm(content)) return image;
  try {
    const module = new WebAssembly.Module(content as Uint8Array<ArrayBuffer>);
    // Making an instance runs a module's start function, which only ours are trusted to return from.
    if (!WebAssembly.Module.imports(module).some((entry) => entry.module === 'kernel')) return undefined;
    image = new Image(module);
  } catch {
    return undefined;
  }
  images.set(content, image);
  return image;
}
