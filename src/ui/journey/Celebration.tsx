/** A moment's reward for a mission passed. It takes neither the focus nor the pointer, and goes by itself. */
import { type ReactElement, useEffect, useState } from 'react';
import { Scallop } from '../art/Scallop.tsx';
import { useTexts } from '../language/texts.ts';
import { useGame } from '../session/store.ts';
import { journeyTexts } from './texts.ts';
import './journey.css';

const SHOWN_MILLISECONDS = 3500;
const BUBBLES = 8;

export function Celebration(): ReactElement | null {
  const texts = useTexts(journeyTexts);
  const check = useGame((state) => state.lastCheck);
  const title = useGame(({ missions }) => missions.find(({ id }) => id === check?.mission)?.title);
  const withTreasure = useGame(({ treasures }) => treasures.some(({ mission }) => mission === check?.mission));
  const [celebrated, setCelebrated] = useState<typeof check>();
  useEffect(() => {
    const timer = setTimeout(() => setCelebrated(check), SHOWN_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [check]);

  if (!check?.passed || check === celebrated) return null;
  return (
    // Screen readers are told by the announcer.
    <div className="card celebration" key={check.mission} aria-hidden="true">
      <div className="celebration-art">
        <Scallop />
        {Array.from({ length: BUBBLES }, (_, index) => (
          <span key={index} className="bubble" style={{ rotate: `${index / BUBBLES}turn` }} />
        ))}
      </div>
      <div className="celebration-words">
        <p className="celebration-title">{texts.passed}</p>
        <p>{title}</p>
        {withTreasure && <p className="eyebrow">{texts.treasureWon}</p>}
      </div>
    </div>
  );
}
