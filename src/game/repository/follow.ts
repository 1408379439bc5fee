/** Tells the page of the git repository that the player stands in, after each command. The reader is fetched for the first one. */
import { Directory } from '../../kernel/fs/directory.ts';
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

export function followRepository(
  game: GameEvents & { readonly hasXray: boolean },
  kernel: Kernel,
  terminal: Terminal,
  tell: (event: RepositoryEvent) => void,
): void {
  let told = '';
  let reading = new AbortController();

  async function look({ signal }: AbortController): Promise<void> {
    const top = game.hasXray ? topOf(terminal.leader?.cwd) : undefined;
    let graph: Graph | undefined;
    try {
      graph = top && (await (await import('./read.ts')).readGraph(kernel, top.path(), signal));
    } catch {
      // It is damaged, or locked. git itself will say so.
    }
    const now = JSON.stringify(graph) ?? '';
    if (signal.aborted || now === told) return;
    told = now;
    tell({ type: 'repository', graph });
  }

  game.subscribe(({ type }) => {
    if (type !== 'prompt') return;
    reading.abort();
    void look((reading = new AbortController()));
  });
}
