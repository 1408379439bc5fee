/** Who a process is, and what it is allowed. No program runs as root or set-uid, so nobody can become anyone else. */
import { EACCES, EINVAL, EPERM } from '../abi/errno.ts';
import { RLIMIT } from '../abi/structures.ts';
import { UNCHANGED } from '../fs/attributes.ts';
import { RESOURCE_COUNT } from '../process/resources.ts';
import { type Call, type Handler, type Handlers, unlessFailed } from './handler.ts';
import { processNumbered } from './processes.ts';

const [NICEST, LEAST_NICE] = [19, -20];
/** `getpriority` gives this minus the niceness, so that its result is never negative. */
const PRIORITY_BASE = 20;
const PRIO_PROCESS = 0;

const setIds =
  (kind: 'uid' | 'gid', count: number): Handler =>
  ({ process }, ...ids) =>
    ids.slice(0, count).every((id) => id === UNCHANGED || id === process.user[kind]) ? 0 : -EPERM;

const getIds =
  (kind: 'uid' | 'gid'): Handler =>
  ({ process, memory }, real, effective, saved) => {
    for (const address of [real, effective, saved]) memory.setInt(address, process.user[kind]);
    return 0;
  };

const uid = ({ process }: Call): number => process.user.uid;
const gid = ({ process }: Call): number => process.user.gid;
const onlyForRoot = (): number => -EPERM;

export const identityCalls = {
  getuid: uid,
  geteuid: uid,
  getgid: gid,
  getegid: gid,
  getresuid: getIds('uid'),
  getresgid: getIds('gid'),
  setuid: setIds('uid', 1),
  setgid: setIds('gid', 1),
  setreuid: setIds('uid', 2),
  setregid: setIds('gid', 2),
  setresuid: setIds('uid', 3),
  setresgid: setIds('gid', 3),
  getgroups({ process, memory }, room, address) {
    const { groups } = process.user;
    if (room && room < groups.length) return -EINVAL;
    if (room) groups.forEach((group, i) => memory.setInt(address + 4 * i, group));
    return groups.length;
  },
  setgroups: onlyForRoot,
  chroot: onlyForRoot,
  sethostname: onlyForRoot,
  clock_settime: onlyForRoot,
  getpriority: (call, which, pid) =>
    which === PRIO_PROCESS ? unlessFailed(processNumbered(call, pid), ({ nice }) => PRIORITY_BASE - nice) : -EINVAL,
  setpriority: (call, which, pid, wanted) =>
    unlessFailed(processNumbered(call, pid), (target) => {
      const nice = Math.max(LEAST_NICE, Math.min(NICEST, wanted));
      if (which !== PRIO_PROCESS) return -EINVAL;
      if (target.user.uid !== uid(call)) return -EPERM;
      if (nice < target.nice) return -EACCES;
      target.nice = nice;
      return 0;
    }),
  prlimit64: (call, pid, resource, address, previousAddress) =>
    unlessFailed(processNumbered(call, pid), ({ resources, user }) => {
      if (resource < 0 || resource >= RESOURCE_COUNT) return -EINVAL;
      if (user.uid !== uid(call)) return -EPERM;
      const previous = resources.get(resource);
      const { view } = call.memory;
      const read = (offset: number): bigint => view.getBigUint64(address + offset, true);
      const wanted = address && { soft: read(RLIMIT.soft), hard: read(RLIMIT.hard) };
      for (const part of previousAddress ? (['soft', 'hard'] as const) : [])
        view.setBigUint64(previousAddress + RLIMIT[part], previous[part], true);
      return wanted ? resources.set(resource, wanted) : 0;
    }),
} satisfies Handlers;
