/** What the document shows of the game outside React: the root's attributes, the title, and the guard on closing. */
import { useGame } from '../session/store.ts';
import { useTerminal } from '../terminal/emulator.ts';

const TITLE = 'Shellkeep';

export function reflectGame(root: HTMLElement): void {
  useGame.subscribe(({ phase, current, atPrompt }) => {
    Object.assign(root.dataset, { state: phase, mission: current || '', prompt: atPrompt });
  });
  // For the browser's profiler, and the benchmark.
  useGame.subscribe(({ phase }, before) => phase === 'ready' && before.phase !== phase && performance.mark(phase));
  useTerminal.subscribe(({ title }) => {
    document.title = title ? `${title} – ${TITLE}` : TITLE;
  });
  // No page can catch Ctrl-W, which nano and readline teach. The browser then asks before it closes the tab.
  addEventListener('beforeunload', (event) => {
    const { phase, hasPlayed } = useGame.getState();
    if (phase === 'ready' && hasPlayed) event.preventDefault();
  });
}
