/** `gsh save FILE`: writes the whole game to a file. */
import { type Command, MISUSED, REFUSED } from './command.ts';

export const save: Command = function* (call, [path]) {
  const { engine, program } = call;
  const { exportGame } = engine.options;
  if (!path) {
    yield* call.warn('usage', { usage: 'gsh save FILE' });
    return MISUSED;
  }
  if (!exportGame) {
    yield* call.warn('cannotSave');
    return REFUSED;
  }
  engine.store();
  program.files.writeFile(path, yield* program.await(exportGame()));
  yield* call.tell('saved', { file: path });
  return 0;
};
