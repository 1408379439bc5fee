/** Reads and writes that block. A buffer is asked for anew at each try, because a sleeping process's memory moves. */
import { EAGAIN, EBADF, ERESTARTSYS } from '../abi/errno.ts';
import { Open } from '../abi/files.ts';
import { monotonicTime } from '../clock.ts';
import type { Process } from '../process/process.ts';
import { type Outcome, waitOn } from '../sched/wait.ts';
import type { OpenFile } from './open-file.ts';

export function readFrom(
  process: Process,
  file: OpenFile | undefined,
  buffer: () => Uint8Array,
  deadline?: number,
): Outcome {
  if (!file?.readable) return -EBADF;
  const target = buffer();
  const count = file.read(target, process);
  if (count !== -EAGAIN) return count;
  if (!target.length) return 0;
  if (file.flags & Open.NONBLOCK || !file.queue) return count;
  const until = deadline ?? monotonicTime() + file.readTimeout;
  if (monotonicTime() >= until) return 0;
  if (deadline === undefined) file.awaitedBy(process);
  return waitOn([file.queue], () => readFrom(process, file, buffer, until), until);
}

/** Waits until everything is written, unless an error or a signal comes first. */
export function writeTo(process: Process, file: OpenFile | undefined, buffer: () => Uint8Array, written = 0): Outcome {
  if (!file?.writable) return -EBADF;
  const bytes = buffer();
  const count = file.write(written ? bytes.subarray(written) : bytes, process);
  if (count < 0 && count !== -EAGAIN) return written || count;
  const total = written + Math.max(0, count);
  if (total === bytes.length) return total;
  if (file.flags & Open.NONBLOCK || !file.queue) return total || count;
  return waitOn(
    [file.queue],
    () => writeTo(process, file, buffer, total),
    Infinity,
    () => total || -ERESTARTSYS,
  );
}
