/** The part of index.html that shows until the page is drawn, and again if nothing can be. It needs no other file. */
import { say } from '../../base/words.ts';

const curtain = (): HTMLElement | null => document.getElementById('curtain');

/** index.html has the English, for when no script has loaded. */
export function translateCurtain(): void {
  const advice = say(
    'The page has not loaded. Check your connection, then try again. Your saved games are not affected.',
  );
  curtain()?.querySelector('div p')?.replaceChildren(advice);
  curtain()?.querySelector('button')?.replaceChildren(say('Try again'));
}

export function raiseCurtain(): void {
  curtain()?.toggleAttribute('hidden', true);
}

export function dropCurtain(error: unknown): void {
  console.error(error);
  curtain()?.dispatchEvent(new ErrorEvent('failure', { message: String(error) }));
}
