/** Keeps the player's shell in a directory that exists, while scripts remove and rebuild the world around it. */
import { parentPath } from '../../packs/pack.ts';
import { Place } from '../state/layout.ts';
import type { Call, Flow } from '../shell/call.ts';
import { quote } from '../text/quote.ts';

/** Leaves a removed directory for the nearest one above it, and goes back down as its namesakes reappear. */
export function* land(call: Call): Flow<void> {
  const { engine, program } = call;
  const here = program.env.PWD ?? Place.HOME;
  const isRemoved = engine.kernel.table.get(call.shellPid)?.cwd.removed;
  const from = engine.displaced?.to === here ? engine.displaced.from : isRemoved && here;
  if (!from) return;
  let path = from;
  while (path && !program.files.stat(`${path}/.`)) path = parentPath(path);
  const to = path || Place.HOME;
  engine.displaced = { from, to };
  // The assignment keeps `cd -` as the player left it.
  if (isRemoved || to !== here) yield* call.shell(`OLDPWD= builtin cd -- ${quote(to)} 2>/dev/null`);
}
