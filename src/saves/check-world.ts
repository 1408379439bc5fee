/** A saved world may come from anywhere. This makes sure that it is a tree that the kernel can hold. */
import { LIMITS } from '../kernel/limits.ts';
import { byteLength } from '../base/text.ts';
import { ROOT_ID, type World } from './world.ts';

const isName = (name: string): boolean => !/^\.{0,2}$|[/\0]/.test(name) && byteLength(name) <= LIMITS.nameBytes;

export function isSoundWorld(world: World): boolean {
  if (world.get(ROOT_ID)?.type !== 'passage') return false;
  const reached = new Set([ROOT_ID]);
  for (const id of reached) {
    const node = world.get(id);
    if (!node) return false;
    if (!('entries' in node)) continue;
    if (new Set(node.entries.map(([name]) => name)).size < node.entries.length) return false;
    for (const [name, childId] of node.entries) {
      // Only files may have several names: a directory with two could contain itself.
      if (!isName(name) || (reached.has(childId) && 'entries' in (world.get(childId) ?? {}))) return false;
      reached.add(childId);
    }
  }
  return true;
}
