/** What `ulimit` shows and sets. The kernel enforces the limits named here; it only remembers the others. */
import { EINVAL, EPERM } from '../abi/errno.ts';
import { Signal } from '../abi/signals.ts';
import { LIMITS } from '../limits.ts';

export const Resource = { CPU: 0, FILE_SIZE: 1, STACK: 3, CORE: 4, PROCESSES: 6, OPEN_FILES: 7, MEMORY: 9 } as const;
export const RESOURCE_COUNT = 16;
/** Fixed when programs are linked: see `wasm/libc/cc`. */
export const STACK_BYTES = 4 * 1024 * 1024;

/** Unsigned, of 64 bits. */
export interface Limit {
  readonly soft: bigint;
  readonly hard: bigint;
}

const NONE = BigInt.asUintN(64, -1n);
const UNLIMITED: Limit = { soft: NONE, hard: NONE };
const fixed = (limit: number): Limit => ({ soft: BigInt(limit), hard: BigInt(limit) });
const DEFAULTS: Record<number, Limit> = {
  [Resource.STACK]: { soft: BigInt(STACK_BYTES), hard: NONE },
  [Resource.CORE]: { soft: 0n, hard: NONE },
  [Resource.PROCESSES]: fixed(LIMITS.processes),
  [Resource.OPEN_FILES]: fixed(LIMITS.openFiles),
};

export class Resources {
  /** Replaced, never changed: a parent and its children share it. */
  private limits: Readonly<Record<number, Limit>>;

  constructor(parent?: Resources) {
    this.limits = parent?.limits ?? DEFAULTS;
  }

  get(resource: number): Limit {
    return this.limits[resource] ?? UNLIMITED;
  }

  soft(resource: number): number {
    const { soft } = this.get(resource);
    // Linux compares a file's size with a signed number, so a huge limit is below zero.
    return soft === NONE ? Infinity : Number(resource === Resource.FILE_SIZE ? BigInt.asIntN(64, soft) : soft);
  }

  /** The signal that is due after that much time on the CPU, if any. The soft limit comes back each second. */
  chargeTime(milliseconds: number): number | undefined {
    if (milliseconds / 1000 < this.soft(Resource.CPU)) return undefined;
    const { soft, hard } = this.get(Resource.CPU);
    if (soft >= hard) return Signal.KILL;
    this.set(Resource.CPU, { soft: soft + 1n, hard });
    return Signal.XCPU;
  }

  set(resource: number, limit: Limit): number {
    if (limit.soft > limit.hard) return -EINVAL;
    if (limit.hard > this.get(resource).hard) return -EPERM;
    this.limits = { ...this.limits, [resource]: limit };
    return 0;
  }
}
