import { usePreferences } from '../preferences/store.ts';
import { useGame } from '../session/store.ts';

/** Another language is another game, as long as nothing has been played. Returns the function that unsubscribes. */
export function onLanguageBeforePlay(listener: () => void): () => void {
  return usePreferences.subscribe((now, before) => {
    const { hasPlayed, current } = useGame.getState();
    if (now.language !== before.language && !hasPlayed && current <= 1) listener();
  });
}
