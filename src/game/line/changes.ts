/** What a line has done to the player's files, read from its journal: one change for each thing that a person would name. */
import { Directory } from '../../kernel/fs/directory.ts';
import type { Inode, Link } from '../../kernel/fs/inode.ts';
import { RegularFile } from '../../kernel/fs/regular-file.ts';
import type { Journal } from './journal.ts';

/** What programs keep for themselves, unasked. */
const INCIDENTAL = /^\.(lesshs[tQ]|viminfo|local|nano_history|bash_history)$/;

interface Changed {
  readonly inode: Inode;
  /** Where it is; if it was removed, where it was. */
  readonly at: Link;
}

export type Change =
  | (Changed & { readonly type: 'made' | 'removed' | 'retouched' })
  | (Changed & { readonly type: 'moved'; readonly from: Link })
  | (Changed & { readonly type: 'rewritten'; readonly inode: RegularFile });

export function isIncidental({ directory, name }: Link): boolean {
  let above = directory;
  while (above !== above.parent && !INCIDENTAL.test(above.name)) above = above.parent;
  return INCIDENTAL.test(name) || above !== above.parent;
}

function changesOfNames(journal: Journal): Change[] {
  const [left, came] = [new Map<Inode, Link[]>(), [] as Changed[]];
  for (const [directory, names] of journal.entries) {
    for (const [name, before] of names) {
      const inode = directory.find(name);
      if (inode === before) continue;
      if (before) left.set(before, [...(left.get(before) ?? []), { directory, name }]);
      if (inode) came.push({ inode, at: { directory, name } });
    }
  }
  const arrivals = came.flatMap(({ inode, at }): Change[] => {
    const from = left.get(inode)?.shift();
    if (from) return [{ type: 'moved', inode, at, from }];
    return journal.isNew(at.directory) ? [] : [{ type: 'made', inode, at }];
  });
  const removals = [...left].flatMap(([inode, links]) =>
    links.flatMap((at): Change[] => (at.directory.removed ? [] : [{ type: 'removed', inode, at }])),
  );
  return [...removals, ...arrivals];
}

/** What is inside a directory that was made or removed goes without saying. */
export function changesIn(journal: Journal): Change[] {
  const changes = changesOfNames(journal);
  for (const [inode, { perm, gid, modified, isRewritten, isRetouched }] of journal.inodes) {
    const [at] = inode.links;
    if (!at || journal.isNew(inode)) continue;
    const isRedated = inode.modified !== modified && !(inode instanceof Directory && journal.entries.has(inode));
    if (isRewritten && inode instanceof RegularFile) changes.push({ type: 'rewritten', inode, at });
    else if (isRetouched && (inode.perm !== perm || inode.gid !== gid || isRedated))
      changes.push({ type: 'retouched', inode, at });
  }
  return changes.filter(({ at }) => !isIncidental(at));
}
