/** What the page shows of a git repository. */

export interface Label {
  readonly type: 'branch' | 'remote' | 'tag';
  readonly name: string;
}

export interface Commit {
  readonly id: string;
  readonly parents: readonly string[];
  readonly subject: string;
  readonly labels: readonly Label[];
}

/** A file that differs from the place after it. */
export interface Difference {
  readonly path: string;
  readonly change: 'new' | 'changed' | 'removed';
}

export interface Places {
  /** The working tree against the index, the index against the last commit, and that against its parent. */
  readonly tree: readonly Difference[];
  readonly index: readonly Difference[];
  readonly commit: readonly Difference[];
}

export interface Graph {
  readonly name: string;
  /** Undefined while HEAD is detached. */
  readonly branch: string | undefined;
  /** Undefined before the first commit. */
  readonly head: string | undefined;
  /** Children come before their parents. */
  readonly commits: readonly Commit[];
  /** Undefined if there are too many files, or the index cannot be read. */
  readonly places: Places | undefined;
}

export interface RepositoryEvent {
  readonly type: 'repository';
  readonly graph: Graph | undefined;
}
