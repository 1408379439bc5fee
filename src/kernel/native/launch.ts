/** The first moments of a process that the host or a TypeScript program starts: it does what `execvp` does. */
import { EACCES, ENOENT, ENOEXEC, ENOTDIR, SystemError } from '../abi/errno.ts';
import { type Environment, environmentEntries, processName } from '../process/command.ts';
import { STDERR } from '../process/descriptors.ts';
import { execute } from '../process/exec.ts';
import type { Process } from '../process/process.ts';
import { NativeThread } from './native-thread.ts';

const DEFAULT_PATH = '/usr/bin:/bin';
const [NOT_RUNNABLE, NOT_FOUND] = [126, 127];

/** `program` is looked for in PATH unless it has a slash. */
export function launch(process: Process, program: string, argv: readonly string[], env: Environment): void {
  const environment = environmentEntries(env);
  const candidates = program.includes('/')
    ? [program]
    : (env.PATH ?? DEFAULT_PATH).split(':').map((directory) => `${directory || '.'}/${program}`);
  process.command = { name: processName(program.slice(program.lastIndexOf('/') + 1)), argv, environment };
  process.start(
    new NativeThread(process, function* (context) {
      let errno = ENOENT;
      for (const path of candidates) {
        let failure = -(yield execute(process, path, argv, environment));
        if (failure === ENOEXEC)
          failure = -(yield execute(process, '/bin/sh', ['sh', path, ...argv.slice(1)], environment));
        if (failure === ENOENT || failure === ENOTDIR) continue;
        errno = failure;
        if (failure !== EACCES) break;
      }
      yield* context.write(STDERR, `${program}: ${new SystemError(errno).message}\n`);
      return errno === ENOENT ? NOT_FOUND : NOT_RUNNABLE;
    }),
  );
}
