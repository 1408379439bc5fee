import type { ReactElement } from 'react';
import { useTexts } from '../language/texts.ts';
import { restartGame, resumeGame } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { emulator } from '../terminal/emulator.ts';
import { Banner } from '../widgets/Banner.tsx';
import { appTexts } from './texts.ts';

function resume(): void {
  resumeGame();
  emulator.focus();
}

/** The ways back into a game that has stopped. */
export function SessionNotices(): ReactElement | null {
  const texts = useTexts(appTexts);
  const stuck = useGame((state) => state.stuck);
  const exited = useGame((state) => state.phase === 'exited');
  if (stuck) return <Banner bad text={texts.stuck} action={texts.restart} onAction={restartGame} />;
  return exited ? <Banner text={texts.exited} action={texts.resume} onAction={resume} /> : null;
}
