/** Reads and writes that block. A buffer is asked for anew at each try, because a sleeping process's memory moves. */
import { EAGAIN, EBADF, ERESTARTSYS } from '../abi/errno.ts';
import { Open } from '../abi/files.ts';
import { monotonicTime } from '../clock.ts';
import type { Process } from '../process/process.ts';
import { type Outcome, waitOn } from '../sched/wait.ts';

export function readFrom(process: Process, fd: number, buffer: () => Uint8Array, deadline?: number): Outcome {
  const file = process.descriptors.get(fd);
  if (!file?.readable) return -EBADF;
  const target = buffer();
  const count = file.read(target, process);
  if (count > 0) process.kernel.probe?.moved(process, fd, file, target.subarray(0, count));
  if (count !== -EAGAIN) return count;
  if (!target.length) return 0;
  if (file.flags & Open.NONBLOCK || !file.queue) return count;
  const until = deadline ?? monotonicTime() + file.readTimeout;
  if (monotonicTime() >= until) return 0;
  if (deadline === undefined) file.awaitedBy(process);
  return waitOn([file.queue], () => readFrom(process, fd, buffer, until), until);
}

/** Waits until everything is written, unless an error or a signal comes first. */
export function writeTo(process: Process, fd: number, buffer: () => Uint8Array, written = 0): Outcome {
  const file = process.descriptors.get(fd);
  if (!file?.writable) return -EBADF;
  const bytes = buffer();
  const count = file.write(written ? bytes.subarray(written) : bytes, process);
  if (count < 0 && count !== -EAGAIN) return written || count;
  const total = written + Math.max(0, count);
  if (count > 0) process.kernel.probe?.moved(process, fd, file, bytes.subarray(written, total));
  if (total === bytes.length) return total;
  if (file.flags & Open.NONBLOCK || !file.queue) return total || count;
  return waitOn(
    [file.queue],
    () => writeTo(process, fd, buffer, total),
    Infinity,
    () => total || -ERESTARTSYS,
  );
}
