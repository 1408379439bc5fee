/** Every system call, by number. The type makes sure that each name in the ABI has its handler. */
import { ENOSYS } from '../abi/errno.ts';
import { SYSCALL_NUMBERS, type SyscallName } from '../abi/syscall-numbers.ts';
import { attributeCalls } from './attributes.ts';
import { descriptorCalls } from './descriptors.ts';
import { directoryCalls } from './directories.ts';
import type { Handler } from './handler.ts';
import { identityCalls } from './identity.ts';
import { ioctlCalls } from './ioctl.ts';
import { lockCalls } from './locks.ts';
import { machineCalls } from './machine.ts';
import { nameCalls } from './names.ts';
import { pollCalls } from './poll.ts';
import { processCalls } from './processes.ts';
import { signalCalls } from './signals.ts';
import { timeCalls } from './time.ts';
import { transferCalls } from './transfer.ts';

const notImplemented: Handler = () => -ENOSYS;

const HANDLERS: Record<SyscallName, Handler> = {
  ...attributeCalls,
  ...descriptorCalls,
  ...directoryCalls,
  ...identityCalls,
  ...ioctlCalls,
  ...lockCalls,
  ...machineCalls,
  ...nameCalls,
  ...pollCalls,
  ...processCalls,
  ...signalCalls,
  ...timeCalls,
  ...transferCalls,
};

const byNumber = Array<Handler>(Math.max(...Object.values(SYSCALL_NUMBERS)) + 1).fill(notImplemented);
for (const name of Object.keys(HANDLERS) as SyscallName[]) byNumber[SYSCALL_NUMBERS[name]] = HANDLERS[name];

export function handlerFor(number: number): Handler {
  return byNumber[number] ?? notImplemented;
}
