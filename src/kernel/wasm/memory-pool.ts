/**
 * Browsers allow only about a hundred WebAssembly memories, and making one is slow. So processes take turns in a few:
 * a process that is not executing is only bytes, which are copied out when its slot is needed.
 */
import { LIMITS } from '../limits.ts';
import { STACK_BYTES } from '../process/resources.ts';
import { type Exports, type Image, type Imports, INITIAL_PAGES, PAGE_BYTES } from './image.ts';

const SLOTS = 12;
const MIB = 1024 * 1024;
/** A memory never shrinks. So when its process leaves, it is only kept if it has stayed this small, */
const ALWAYS_KEPT = STACK_BYTES + 6 * MIB;
/** or up to this size, if another process is as large: that one's next `fork` would need it. */
const LARGEST_KEPT = STACK_BYTES + 28 * MIB;

export interface Tenant extends Imports {
  /** Copies its bytes out of its slot, and forgets the slot. */
  evict(): void;
}

export class Slot {
  readonly memory = new WebAssembly.Memory({ initial: INITIAL_PAGES });
  tenant: Tenant | undefined;
  /** Everything above is still zero. */
  highWater = 0;
  private readonly instances = new WeakMap<Image, Exports>();

  /** Call this before filling the memory: a first instance overwrites the static data. */
  instance(image: Image): Exports {
    let exports = this.instances.get(image);
    if (!exports) {
      exports = image.instantiate(this.memory, {
        syscall: (number, a, b, c, d, e, f) => this.tenant?.syscall(number, a, b, c, d, e, f) ?? 0,
        grow: (end) => this.tenant?.grow(end) ?? 0,
      });
      this.instances.set(image, exports);
    }
    return exports;
  }

  /** After a trap, an instance may be left halfway through suspending. */
  discardInstance(image: Image): void {
    this.instances.delete(image);
  }

  /** Makes the memory reach `end`, and zeroes it from `zeroFrom`. Throws a RangeError if the host has no more. */
  extend(end: number, zeroFrom = end): ArrayBuffer {
    const size = this.memory.buffer.byteLength;
    if (end > size) this.memory.grow(Math.ceil(Math.max(end - size, size / 4) / PAGE_BYTES));
    const { buffer } = this.memory;
    if (zeroFrom < Math.min(end, this.highWater))
      new Uint8Array(buffer).fill(0, zeroFrom, Math.min(end, this.highWater));
    this.highWater = Math.max(this.highWater, end);
    return buffer;
  }
}

export class MemoryPool {
  /** The bytes of all processes, in a slot or not. */
  used = 0;
  private readonly vacant: Slot[] = [];
  /** The least recently used comes first. */
  private readonly occupied = new Set<Slot>();

  get free(): number {
    return Math.max(0, LIMITS.memory - this.used);
  }

  claim(tenant: Tenant): Slot {
    const [oldest] = this.occupied;
    if (oldest && this.occupied.size >= SLOTS) {
      oldest.tenant?.evict();
      this.vacate(oldest);
    }
    const slot = this.vacant.pop() ?? new Slot();
    slot.tenant = tenant;
    this.occupied.add(slot);
    return slot;
  }

  markUsed(slot: Slot): void {
    this.occupied.delete(slot);
    this.occupied.add(slot);
  }

  vacate(slot: Slot): void {
    slot.tenant = undefined;
    this.occupied.delete(slot);
    if (this.isWorthKeeping(slot)) this.vacant.push(slot);
  }

  private isWorthKeeping({ highWater }: Slot): boolean {
    if (highWater <= ALWAYS_KEPT) return true;
    return highWater <= LARGEST_KEPT && [...this.occupied].some((other) => other.highWater > highWater / 2);
  }
}
