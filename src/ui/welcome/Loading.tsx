import type { ReactElement } from 'react';
import { useTexts } from '../language/texts.ts';
import { restartGame } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { Splash } from './Splash.tsx';
import { welcomeTexts } from './texts.ts';

/** How far the game has loaded, or why it has stopped. */
export function Loading(): ReactElement {
  const texts = useTexts(welcomeTexts);
  const loading = useGame((state) => state.loading);
  const failure = useGame((state) => state.failure);
  return (
    <Splash>
      {failure ? (
        <div className="card notice" role="alert">
          <h2>{texts.failed}</h2>
          <p className="splash-failure">{failure}</p>
          {loading?.step === 'downloading' && <p>{texts.advice}</p>}
          <button type="button" className="button button-main" onClick={restartGame}>
            {texts.retry}
          </button>
        </div>
      ) : (
        <label className="splash-progress">
          <progress value={loading?.fraction} />
          {loading && texts[loading.step]}
        </label>
      )}
    </Splash>
  );
}
