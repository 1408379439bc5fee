/** What `ulimit` shows and sets. The kernel enforces the limits named here; it only remembers the others. */
import { EINVAL, EPERM } from '../abi/errno.ts';
import { LIMITS } from '../limits.ts';

export const Resource = { FILE_SIZE: 1, STACK: 3, CORE: 4, PROCESSES: 6, OPEN_FILES: 7, MEMORY: 9 } as const;
export const RESOURCE_COUNT = 16;
/** Fixed when programs are linked: see `wasm/libc/cc`. */
export const STACK_BYTES = 4 * 1024 * 1024;

export interface Limit {
  readonly soft: number;
  readonly hard: number;
}

const UNLIMITED: Limit = { soft: Infinity, hard: Infinity };
const fixed = (limit: number): Limit => ({ soft: limit, hard: limit });
const DEFAULTS: Record<number, Limit> = {
  [Resource.STACK]: { soft: STACK_BYTES, hard: Infinity },
  [Resource.CORE]: { soft: 0, hard: Infinity },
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
    return this.get(resource).soft;
  }

  set(resource: number, limit: Limit): number {
    if (limit.soft > limit.hard) return -EINVAL;
    if (limit.hard > this.get(resource).hard) return -EPERM;
    this.limits = { ...this.limits, [resource]: limit };
    return 0;
  }
}
