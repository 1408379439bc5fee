/** `progress_bar [-b STYLE] PID`: shows that something is going on, until a process ends. */
import { STDOUT } from '../../kernel/process/descriptors.ts';
import { type Helper, misuse, takeOptions } from './helper.ts';

const FRAME_MILLISECONDS = 60;
const FRAMES = ['[o   ]', '[ o  ]', '[  o ]', '[   o]', '[  o ]', '[ o  ]'];
const ERASE_LINE = '\r\x1b[K';

export const progressBar: Helper = function* (program, args, engine) {
  const [, [pid = '']] = takeOptions(args, 'b');
  if (!/^\d+$/.test(pid)) return yield* misuse(program, 'progress_bar [-b STYLE] PID');
  const process = engine.kernel.table.get(Number(pid));
  if (!process) return 0;
  if (program.isTerminal(STDOUT) && !engine.plain) {
    for (let frame = 0; process.state !== 'zombie'; frame++) {
      yield* program.print(`${FRAMES[frame % FRAMES.length]}\r`);
      yield* program.sleep(FRAME_MILLISECONDS);
    }
    yield* program.print(ERASE_LINE);
  }
  yield* program.await(process.exited);
  return 0;
};
