/** Tells the page of the git repository that the player stands in, when it changes. The reader is fetched for the first one. */
import { Directory } from '../../kernel/fs/directory.ts';
import type { Inode } from '../../kernel/fs/inode.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import type { Terminal } from '../../kernel/tty/terminal.ts';
import type { GameEvents } from '../state/events.ts';
import type { Graph, RepositoryEvent } from './graph.ts';

function topOf(directory: Directory | undefined): Directory | undefined {
  for (let top = directory; top && !top.removed && top !== top.parent; top = top.parent) {
    const own = top.find('.git');
    if (own instanceof Directory ? own.find('HEAD') : own) return top;
  }
  return undefined;
}

/** What is in a repository, and the directories above it, which give it its name and may lock it. */
function bearsOn(top: Directory, inode: Inode): boolean {
  if (inode instanceof Directory) return top.contains(inode) || inode.contains(top);
  return inode.links.some(({ directory }) => top.contains(directory));
}

export function followRepository(
  game: GameEvents & { readonly hasXray: boolean },
  kernel: Kernel,
  terminal: Terminal,
  tell: (event: RepositoryEvent) => void,
): void {
  let told = '';
  let reading = new AbortController();
  /** The repository that has been read, or is being, for as long as it does not change. */
  let fresh: Directory | undefined;

  async function look(top: Directory | undefined, { signal }: AbortController): Promise<void> {
    let graph: Graph | undefined;
    try {
      graph = top && (await (await import('./read.ts')).readGraph(kernel, top.path(), signal));
    } catch {
      // It is damaged or locked, which git itself will say; or the reader could not be fetched.
      if (!signal.aborted) fresh = undefined;
    }
    const now = JSON.stringify(graph) ?? '';
    if (signal.aborted || now === told) return;
    told = now;
    tell({ type: 'repository', graph });
  }

  kernel.events.on('file', (inode) => {
    if (fresh && bearsOn(fresh, inode)) fresh = undefined;
  });
  game.subscribe(({ type }) => {
    if (type !== 'prompt') return;
    const top = game.hasXray ? topOf(terminal.leader?.cwd) : undefined;
    if (top && top === fresh) return;
    // Any other `.git` points to a history that is kept elsewhere.
    fresh = top?.find('.git') instanceof Directory ? top : undefined;
    reading.abort();
    void look(top, (reading = new AbortController()));
  });
}
