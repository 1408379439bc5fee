/** Replaces a process's program with a file: a WebAssembly module, a TypeScript program, or a `#!` script. */
import { E2BIG, EACCES, ELOOP, ENOENT, ENOEXEC, ENOMEM, ENOTDIR } from '../abi/errno.ts';
import { Access } from '../abi/files.ts';
import { permits } from '../fs/permissions.ts';
import { RegularFile } from '../fs/regular-file.ts';
import { locate } from '../fs/resolve.ts';
import { LIMITS } from '../limits.ts';
import { NativeThread } from '../native/native-thread.ts';
import { andThen, onceSuspended, type Outcome } from '../sched/wait.ts';
import { byteLength, decode } from '../../base/text.ts';
import { loadImage } from '../wasm/image.ts';
import { WasmThread } from '../wasm/wasm-thread.ts';
import { INTERVAL_TIMER } from './alarm.ts';
import { type Command, processName } from './command.ts';
import type { Process } from './process.ts';
import type { Thread } from './thread.ts';

const SHEBANG_BYTES = 255;
const SHEBANG = /^#![ \t]*([^ \t\n\0]+)[ \t]*([^\n\0]*?)[ \t]*(?:[\n\0]|$)/;
const POINTER_BYTES = 4;

/** The outcome is an error, or never reaches the old program. */
export function execute(
  process: Process,
  path: string,
  argv: readonly string[],
  environment: readonly string[],
): Outcome {
  const name = processName(path.slice(path.lastIndexOf('/') + 1));
  const previous = process.command;
  return andThen(load(process, path, { name, argv: argv.length ? argv : [''], environment }, 0), (error) => {
    if (error) process.command = previous;
    return error;
  });
}

function fits({ argv, environment }: Command): boolean {
  const sizes = [...argv, ...environment].map((text) => byteLength(text) + 1);
  const total = sizes.reduce((sum, size) => sum + size + POINTER_BYTES, 0);
  return total <= LIMITS.argumentBytes && sizes.every((size) => size <= LIMITS.singleArgumentBytes);
}

function load(process: Process, path: string, command: Command, depth: number): Outcome {
  if (depth > LIMITS.interpreterDepth) return -ELOOP;
  const executable = locate(process, process.cwd, path, true);
  if (typeof executable === 'number') return executable;
  const file = executable.inode;
  if (!file) {
    process.kernel.events.emit('unfound', process, path);
    return -ENOENT;
  }
  if (executable.wantsDirectory && !file.isDirectory()) return -ENOTDIR;
  if (!(file instanceof RegularFile) || !permits(process.user, file, Access.EXECUTE)) return -EACCES;
  if (!fits(command)) return -E2BIG;

  const present = file.whenPresent();
  // On Linux `exec` takes no time, so `ps` must not show the old name while the file is being fetched.
  if (typeof present !== 'number') process.command = command;
  return andThen(present, (error) => {
    if (error) return error;
    const content = file.content();
    const [, interpreter, option] =
      SHEBANG.exec(content[0] === '#'.charCodeAt(0) ? decode(content.subarray(0, SHEBANG_BYTES)) : '') ?? [];
    if (!interpreter) return replaceProgram(process, content, { ...command, executable });
    const argv = [interpreter, ...(option ? [option] : []), path, ...command.argv.slice(1)];
    return load(process, interpreter, { ...command, argv }, depth + 1);
  });
}

function replaceProgram(process: Process, content: Uint8Array, command: Command): Outcome {
  const { kernel } = process;
  const image = loadImage(content);
  const program = image ? undefined : (kernel.nativePrograms.find(content) ?? kernel.nativePrograms.interpret(content));
  if (program) return onceSuspended(() => commit(process, command, new NativeThread(process, program)));
  if (!image) return -ENOEXEC;
  if (kernel.memory.free + (process.thread?.memorySize ?? 0) < image.size) return -ENOMEM;
  return onceSuspended(() => commit(process, command, new WasmThread(process, image)));
}

function commit(process: Process, command: Command, thread: Thread): number {
  process.thread?.release();
  process.command = command;
  process.hasExecuted = true;
  process.descriptors.closeForExec();
  process.signals.forgetHandlers();
  for (const [id, alarm] of process.alarms) {
    if (id === INTERVAL_TIMER) continue;
    alarm.cancel();
    process.alarms.delete(id);
  }
  process.start(thread);
  process.kernel.events.emit('executed', process);
  return 0;
}
