/** All processes and their groups, by number. */
import { EAGAIN } from '../abi/errno.ts';
import { Signal } from '../abi/signals.ts';
import { type Credentials, ROOT } from '../fs/permissions.ts';
import type { Kernel } from '../kernel.ts';
import { LIMITS } from '../limits.ts';
import { ProcessGroup, type Session } from './groups.ts';
import { Process } from './process.ts';
import { Resource } from './resources.ts';

const INIT_PID = 1;
/** As on Linux, the low numbers are left to the system. */
const FIRST_PID = 300;

export class ProcessTable {
  /** It never runs: the kernel reaps its children for it. */
  readonly init: Process;
  lastPid = FIRST_PID - 1;
  created = 0;
  private readonly processes = new Map<number, Process>();
  private readonly groups = new Map<number, ProcessGroup>();

  constructor(private readonly kernel: Kernel) {
    this.init = this.create(INIT_PID, new ProcessGroup(INIT_PID, { id: INIT_PID }), undefined, ROOT);
  }

  get size(): number {
    return this.processes.size;
  }

  get(pid: number): Process | undefined {
    return this.processes.get(pid);
  }

  group(id: number): ProcessGroup | undefined {
    return this.groups.get(id);
  }

  all(): Process[] {
    return [...this.processes.values()];
  }

  /** For the host, which no limit holds back: a shell can always be restarted. */
  createLeader(user: Credentials): Process {
    const pid = this.freePid();
    return this.create(pid, new ProcessGroup(pid, { id: pid }), this.init, user);
  }

  createChild(parent: Process): Process | number {
    const { group, session } = parent;
    const attended = parent.pid === session.id || group === session.terminal?.foreground;
    const limit = parent.resources.soft(Resource.PROCESSES) + (attended ? LIMITS.reservedProcesses : 0);
    if (this.size < limit) return this.create(this.freePid(), group, parent, parent.user);
    this.refuseFork(group);
    return -EAGAIN;
  }

  refuseFork(group: ProcessGroup): void {
    if (++group.refusedForks >= LIMITS.refusedForks) group.signal(Signal.KILL);
  }

  /** Into the group with that number, which is created in `session` if there is none. */
  moveToGroup(process: Process, id: number, session: Session): void {
    const group = this.groups.get(id) ?? new ProcessGroup(id, session);
    this.leaveGroup(process);
    this.joinGroup(process, group);
  }

  remove(process: Process): void {
    this.processes.delete(process.pid);
    process.parent?.children.delete(process);
    this.leaveGroup(process);
    this.kernel.events.emit('processes');
  }

  private create(pid: number, group: ProcessGroup, parent: Process | undefined, user: Credentials): Process {
    const process = new Process(this.kernel, pid, group, parent, user);
    this.processes.set(pid, process);
    this.created++;
    parent?.children.add(process);
    this.joinGroup(process, group);
    return process;
  }

  private joinGroup(process: Process, group: ProcessGroup): void {
    process.group = group;
    group.members.add(process);
    this.groups.set(group.id, group);
  }

  private leaveGroup(process: Process): void {
    const { group } = process;
    group.members.delete(process);
    if (!group.members.size) this.groups.delete(group.id);
  }

  private freePid(): number {
    do this.lastPid = this.lastPid < LIMITS.highestPid ? this.lastPid + 1 : FIRST_PID;
    while (this.processes.has(this.lastPid) || this.groups.has(this.lastPid));
    return this.lastPid;
  }
}
