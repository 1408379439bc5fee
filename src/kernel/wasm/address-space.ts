/**
 * The memory of one WebAssembly process:
 *
 *     0                     stackPointer   STACK_BYTES              heapEnd
 *     | waiting frames → |  (unused)  | ← stack   | static data | arguments | heap → |
 *
 * While the process is not executing, the two used stretches are all there is to it. `fork` copies them.
 */
import { FRAMES_END, FRAMES_START, FRAMES_TOP_POINTER, SAVED_POINTER } from '../abi/frames.ts';
import { GuestMemory } from '../abi/guest-memory.ts';
import { LIMITS } from '../limits.ts';
import { STACK_BYTES } from '../process/resources.ts';
import { byteLength } from '../../base/text.ts';
import type { Exports, Image, Imports } from './image.ts';
import type { MemoryPool, Slot, Tenant } from './memory-pool.ts';

const POINTER_BYTES = 4;

export class AddressSpace implements Tenant {
  readonly memory = new GuestMemory();
  /** As it was when the program was last suspended. */
  stackPointer = STACK_BYTES;
  private heapEnd = STACK_BYTES;
  private residence: { readonly slot: Slot; readonly exports: Exports } | undefined;
  private evicted: { readonly frames: Uint8Array; readonly rest: Uint8Array } | undefined;

  constructor(
    private readonly pool: MemoryPool,
    readonly image: Image,
    readonly syscall: Imports['syscall'],
    private readonly limit: () => number,
  ) {}

  get size(): number {
    return this.heapEnd - STACK_BYTES;
  }

  /** Makes sure that the process is in a slot. */
  enter(): Exports {
    if (this.residence) {
      this.pool.markUsed(this.residence.slot);
      return this.residence.exports;
    }
    const slot = this.pool.claim(this);
    this.residence = { slot, exports: slot.instance(this.image) };
    this.memory.attach(slot.extend(this.heapEnd));
    if (this.evicted) {
      this.memory.bytes.set(this.evicted.frames, FRAMES_TOP_POINTER);
      this.memory.bytes.set(this.evicted.rest, this.stackPointer);
      this.evicted = undefined;
    }
    return this.residence.exports;
  }

  evict(): void {
    this.evicted = { frames: this.frames().slice(), rest: this.memory.bytes.slice(this.stackPointer, this.heapEnd) };
    this.residence = undefined;
    this.memory.attach(new ArrayBuffer(0));
  }

  /** Lays out a new program. Returns the address of `argv`, which the environment follows. */
  load(argv: readonly string[], environment: readonly string[]): number {
    const strings = [...argv, undefined, ...environment, undefined];
    const pointers = STACK_BYTES + this.image.size;
    let next = pointers + POINTER_BYTES * strings.length;
    this.resize(strings.reduce((end, text) => end + (text === undefined ? 0 : byteLength(text) + 1), next));
    this.enter();
    const { memory } = this;
    // A null pointer does not trap, so an earlier tenant may have written here.
    memory.bytes.fill(0, 0, FRAMES_START);
    memory.setInt(FRAMES_TOP_POINTER, FRAMES_START);
    memory.setInt(SAVED_POINTER, FRAMES_END);
    memory.bytes.set(this.image.data, STACK_BYTES);
    strings.forEach((text, i) => {
      memory.setInt(pointers + POINTER_BYTES * i, text === undefined ? 0 : next);
      if (text !== undefined) next = memory.setString(next, text);
    });
    return pointers;
  }

  /** The parent must be the last process to have entered its slot. */
  copyFrom(parent: AddressSpace): void {
    this.stackPointer = parent.stackPointer;
    this.resize(parent.heapEnd);
    this.enter();
    this.memory.bytes.set(parent.frames(), FRAMES_TOP_POINTER);
    this.memory.bytes.set(parent.memory.bytes.subarray(this.stackPointer, this.heapEnd), this.stackPointer);
  }

  grow(end: number): number {
    const growth = end - this.heapEnd;
    const allowed = end - STACK_BYTES <= Math.min(LIMITS.processMemory, this.limit()) && growth <= this.pool.free;
    if (!this.residence || end < STACK_BYTES + this.image.size || (growth > 0 && !allowed)) return this.heapEnd;
    try {
      this.memory.attach(this.residence.slot.extend(end, this.heapEnd));
    } catch {
      return this.heapEnd;
    }
    this.resize(end);
    return end;
  }

  /** Moves the frames that the program has just saved onto those that were already waiting. */
  keepFrames(stackPointer: number): void {
    const { memory } = this;
    const [top, saved] = [memory.int(FRAMES_TOP_POINTER), memory.int(SAVED_POINTER)];
    if (saved < top || stackPointer < FRAMES_END) throw new WebAssembly.RuntimeError('The stack is full');
    memory.bytes.copyWithin(top, saved, FRAMES_END);
    memory.setInt(FRAMES_TOP_POINTER, top + FRAMES_END - saved);
    memory.setInt(SAVED_POINTER, FRAMES_END);
    this.stackPointer = stackPointer;
  }

  release(trapped: boolean): void {
    this.resize(STACK_BYTES);
    this.evicted = undefined;
    if (!this.residence) return;
    if (trapped) this.residence.slot.discardInstance(this.image);
    this.pool.vacate(this.residence.slot);
    this.residence = undefined;
    this.memory.attach(new ArrayBuffer(0));
  }

  private frames(): Uint8Array {
    return this.memory.bytes.subarray(
      FRAMES_TOP_POINTER,
      Math.min(this.memory.int(FRAMES_TOP_POINTER), this.stackPointer),
    );
  }

  private resize(heapEnd: number): void {
    this.pool.used += heapEnd - this.heapEnd;
    this.heapEnd = heapEnd;
  }
}
