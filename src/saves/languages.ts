import { languageChain } from '../base/languages.ts';
import { decode } from '../base/text.ts';
import { ConfigFile } from '../game/state/layout.ts';
import { parseProgress } from '../game/state/progress.ts';
import { ROOT_ID, type World } from './world.ts';

/** A saved game keeps the languages that it began with. A new one takes the `preferred`. */
export function languagesOfGame(world: World | undefined, preferred?: readonly string[]): readonly string[] {
  let node = world?.get(ROOT_ID);
  for (const name of ConfigFile.PROGRESS.split('/').slice(1)) {
    const id = node && 'entries' in node ? node.entries.find(([entry]) => entry === name)?.[1] : undefined;
    node = id === undefined ? undefined : world?.get(id);
  }
  const progress = node?.type === 'file' ? parseProgress(decode(node.content)) : undefined;
  return progress?.languages ?? languageChain(preferred);
}
