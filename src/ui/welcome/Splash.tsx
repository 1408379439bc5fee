import type { ReactElement, ReactNode } from 'react';
import { Seascape } from '../art/Seascape.tsx';
import { useTexts } from '../language/texts.ts';
import { welcomeTexts } from './texts.ts';
import './welcome.css';

/** The title screen, for whatever comes before a game or in its place. */
export function Splash({ children }: { children: ReactNode }): ReactElement {
  const texts = useTexts(welcomeTexts);
  return (
    <main className="splash">
      <div className="splash-words">
        <h1>Shellkeep</h1>
        <p className="splash-tagline">{texts.tagline}</p>
        {children}
      </div>
      <Seascape />
    </main>
  );
}
