import type { ReactElement, ReactNode } from 'react';
import { PackText } from '../goal/PackText.tsx';
import { parseGoal } from '../goal/blocks.ts';
import { useTexts } from '../language/texts.ts';
import { restartGame } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { useLasting } from '../widgets/lasting.ts';
import { Splash } from './Splash.tsx';
import { welcomeTexts } from './texts.ts';

const SLOW_AFTER_MILLISECONDS = 15_000;

function GoalPreview({ title, goal }: { title: string; goal: string }): ReactElement {
  const { story, task } = parseGoal(goal);
  return (
    <div className="card notice splash-goal">
      <h2>{title}</h2>
      <PackText blocks={[...story, ...task]} />
    </div>
  );
}

/** How far the game has loaded, or why it has stopped. `ways` are buttons that lead elsewhere. */
export function Loading({ ways }: { ways: ReactNode }): ReactElement {
  const texts = useTexts(welcomeTexts);
  const loading = useGame((state) => state.loading);
  const awaited = useGame((state) => state.downloads?.names.join(', '));
  const failure = useGame((state) => state.failure);
  const isSlow = useLasting(!failure, SLOW_AFTER_MILLISECONDS);
  const preview = useGame((state) => state.preview);
  const retry = (className: string): ReactElement => (
    <button type="button" className={className} onClick={restartGame}>
      {texts.retry}
    </button>
  );
  return (
    <Splash>
      {failure ? (
        <div className="card notice" role="alert">
          <h2>{texts.failed}</h2>
          <p className="failure">{failure.message}</p>
          {failure.cause && <p>{texts.advice[failure.cause]}</p>}
          {retry('button button-main')}
          {ways}
        </div>
      ) : (
        <label className="splash-progress">
          <progress value={loading?.fraction} />
          {loading && texts[loading.step]}
        </label>
      )}
      {preview && !failure && <GoalPreview {...preview} />}
      {isSlow && (
        <div className="card notice" role="status">
          <p>{awaited ? texts.waitingFor({ names: awaited }) : texts.slow}</p>
          {retry('button')}
          {ways}
        </div>
      )}
    </Splash>
  );
}
