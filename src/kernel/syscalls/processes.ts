/** Starting, ending and waiting for processes, and arranging them in groups and sessions. */
import { EACCES, EINVAL, EPERM, ESRCH } from '../abi/errno.ts';
import { Cause, Signal } from '../abi/signals.ts';
import { RUSAGE, SIGINFO } from '../abi/structures.ts';
import { processName } from '../process/command.ts';
import { exitWithStatus } from '../process/exit.ts';
import type { Process } from '../process/process.ts';
import { type Change, WaitFlag, waitForChild } from '../process/wait-for-child.ts';
import { onceSuspended, type Outcome } from '../sched/wait.ts';
import { type Call, type Handlers, unlessFailed } from './handler.ts';

const ANY_CHILD = -1;
const IdType = { ALL: 0, PID: 1, GROUP: 2 };
const [PR_SET_NAME, PR_GET_NAME] = [15, 16];

/** 0 is the caller. */
export function processNumbered({ process }: Call, pid: number): Process | number {
  return pid ? (process.kernel.table.get(pid) ?? -ESRCH) : process;
}

function selects(parent: Process, pid: number): (child: Process) => boolean {
  return (child) => pid === ANY_CHILD || (pid > 0 ? child.pid === pid : child.group.id === (-pid || parent.group.id));
}

/** What WIFEXITED and its kin take apart. */
function statusWord({ cause, status }: Change): number {
  return {
    [Cause.EXITED]: status << 8,
    [Cause.KILLED]: status,
    [Cause.STOPPED]: (status << 8) | 0x7f,
    [Cause.CONTINUED]: 0xffff,
  }[cause];
}

const exit = ({ process }: Call, status: number): Outcome => onceSuspended(() => exitWithStatus(process, status));

export const processCalls = {
  clone: (call, flags) => (flags === Signal.CHLD ? onceSuspended(() => call.fork()) : -EINVAL),
  execve: ({ process, memory }, path, argv, environment) =>
    process.kernel.execute(process, memory.string(path), memory.strings(argv), memory.strings(environment)),
  exit,
  exit_group: exit,
  wait4: ({ process, memory }, pid, statusAddress, flags, usageAddress) =>
    waitForChild(process, selects(process, pid), flags | WaitFlag.EXITED, (child, change) => {
      if (statusAddress) memory.setInt(statusAddress, statusWord(change));
      RUSAGE.write(memory, usageAddress, { user: child.cpuTime + child.childrenCpuTime });
      return child.pid;
    }),
  waitid({ process, memory }, type, id, infoAddress, flags) {
    SIGINFO.write(memory, infoAddress, {});
    const pid = type === IdType.ALL ? ANY_CHILD : type === IdType.GROUP ? -id : id;
    return waitForChild(process, selects(process, pid), flags, (child, change) => {
      SIGINFO.write(memory, infoAddress, { signal: Signal.CHLD, pid: child.pid, uid: child.user.uid, ...change });
      return 0;
    });
  },
  getpid: ({ process }) => process.pid,
  gettid: ({ process }) => process.pid,
  getppid: ({ process }) => process.parent?.pid ?? 0,
  getpgid: (call, pid) => unlessFailed(processNumbered(call, pid), ({ group }) => group.id),
  getsid: (call, pid) => unlessFailed(processNumbered(call, pid), ({ session }) => session.id),
  setpgid: (call, pid, wanted) =>
    unlessFailed(processNumbered(call, pid), (target) => {
      const { process } = call;
      const { table } = process.kernel;
      const id = wanted || target.pid;
      if (id < 0) return -EINVAL;
      if (target !== process && target.parent !== process) return -ESRCH;
      if (target.session !== process.session) return -EPERM;
      if (target !== process && target.hasExecuted) return -EACCES;
      if (target.pid === target.session.id || (id !== target.pid && table.group(id)?.session !== process.session))
        return -EPERM;
      table.moveToGroup(target, id, process.session);
      return 0;
    }),
  setsid({ process }) {
    const { pid, kernel } = process;
    if (kernel.table.group(pid)) return -EPERM;
    kernel.table.moveToGroup(process, pid, { id: pid });
    return pid;
  },
  prctl({ process, memory }, option, address) {
    if (option === PR_SET_NAME) process.command = { ...process.command, name: processName(memory.string(address)) };
    else if (option === PR_GET_NAME) memory.setString(address, process.command.name);
    else return -EINVAL;
    return 0;
  },
  sched_yield: () => 0,
} satisfies Handlers;
