/** Chooses the screen. */
import type { ReactElement } from 'react';
import type { Launch } from '../../worker/protocol.ts';
import { GameScreen } from './GameScreen.tsx';

const CAMPAIGN: Launch = { options: {} };

export function App(): ReactElement {
  return <GameScreen launch={CAMPAIGN} />;
}
