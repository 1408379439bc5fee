/** In a safe start, finds the script that keeps the shell from its prompt. */
import type { Hook } from '../shell/call.ts';
import { hookPath } from './hooks.ts';

const LONGEST_SCRIPT_SECONDS = 8;

/**
 * Looks once a second at which script runs. It counts by name, since a script that replaces the shell comes round again
 * and again. Returns the function that stops it.
 */
export function watchScripts(running: () => Hook | undefined, onOverdue: (hook: Hook) => void): () => void {
  const seconds = new Map<string, number>();
  const timer = setInterval(() => {
    const hook = running();
    if (!hook) return;
    const name = hookPath(hook);
    const taken = (seconds.get(name) ?? 0) + 1;
    seconds.set(name, taken);
    if (taken >= LONGEST_SCRIPT_SECONDS) onOverdue(hook);
  }, 1000);
  return () => clearInterval(timer);
}
