/** The player's files as plain records, one for each inode, so that a save can replace only those that changed. */

export const ROOT_ID = 0;

export interface Attributes {
  readonly mode: number;
  readonly gid: number;
  /** In milliseconds since 1970. */
  readonly atime: number;
  readonly mtime: number;
}

export type Entry = readonly [name: string, id: number];

export type SavedNode =
  /** A directory of the system, on the way to files of the player's. Only those entries are listed. */
  | { readonly type: 'passage'; readonly entries: readonly Entry[] }
  | (Attributes & { readonly type: 'directory'; readonly entries: readonly Entry[] })
  | (Attributes & { readonly type: 'file'; readonly content: Uint8Array })
  | (Attributes & { readonly type: 'symlink'; readonly target: string })
  | (Attributes & { readonly type: 'fifo' });

/** By id. Hard links are entries with the same id. */
export type World = ReadonlyMap<number, SavedNode>;

export interface WorldChanges {
  readonly changed: World;
  readonly removed: readonly number[];
}
