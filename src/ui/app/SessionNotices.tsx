import { type ReactElement, useEffect } from 'react';
import { useTexts } from '../language/texts.ts';
import { restartGame, resumeGame, send } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { emulator } from '../terminal/emulator.ts';
import { Banner } from '../widgets/Banner.tsx';
import { useLasting } from '../widgets/lasting.ts';
import { appTexts } from './texts.ts';

const SLOW_START_MILLISECONDS = 3000;

function startSafely(): void {
  send({ type: 'start-safely' });
  emulator.focus();
}

function resume(): void {
  resumeGame();
  emulator.focus();
}

/** The ways back into a game that has stopped, or does not start. */
export function SessionNotices(): ReactElement | null {
  const texts = useTexts(appTexts);
  const stuck = useGame((state) => state.stuck);
  const exited = useGame((state) => state.phase === 'exited');
  const isSlow = useLasting(
    useGame((state) => state.starting),
    SLOW_START_MILLISECONDS,
  );
  useEffect(() => {
    // Whatever holds the shell up may be saying so, or waiting for a key.
    if (isSlow) useGame.setState({ loading: undefined });
  }, [isSlow]);
  if (stuck) return <Banner bad text={texts.stuck} action={texts.restart} onAction={restartGame} />;
  if (isSlow) return <Banner text={texts.slowStart} action={texts.startSafely} onAction={startSafely} />;
  return exited ? <Banner text={texts.exited} action={texts.resume} onAction={resume} /> : null;
}
