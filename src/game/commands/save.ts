/** `gsh save FILE`: writes the whole game to a file. */
import { baseName } from '../../packs/pack.ts';
import { type Command, MISUSED, REFUSED } from './command.ts';

export const save: Command = function* (call, [path]) {
  const { engine, program } = call;
  const { exportGame, handOut } = engine.options;
  if (!path) {
    yield* call.warn('usage', { usage: 'gsh save FILE' });
    return MISUSED;
  }
  if (!exportGame) {
    yield* call.warn('cannotSave');
    return REFUSED;
  }
  engine.store();
  const bytes = yield* program.await(exportGame());
  program.files.writeFile(path, bytes);
  yield* call.tell('saved', { file: path });
  if (handOut) yield* call.tell('handedOut', { file: handOut('save', baseName(path), bytes) });
  return 0;
};
