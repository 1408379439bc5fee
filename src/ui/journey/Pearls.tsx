/** The player's progress, as a string of pearls: one for each mission of the current chapter. */
import type { ReactElement } from 'react';
import { useTexts } from '../language/texts.ts';
import { useGame } from '../session/store.ts';
import { chaptersOf, countPassed } from './chapters.ts';
import { journeyTexts } from './texts.ts';
import './journey.css';

const MOST_PEARLS = 12;

export function Pearls(): ReactElement | null {
  const texts = useTexts(journeyTexts);
  const missions = useGame((state) => state.missions);
  const current = useGame((state) => state.current);
  const chapter = chaptersOf(missions).find((each) => each.missions.some(({ number }) => number === current));
  if (!chapter) return null;
  const position = chapter.missions.findIndex(({ number }) => number === current);
  const first = position - (position % MOST_PEARLS);
  const passed = countPassed(missions);
  return (
    <div className="pearls" role="img" aria-label={texts.progress({ passed, count: missions.length })}>
      <span className="pearls-string">
        {chapter.missions.slice(first, first + MOST_PEARLS).map(({ number, status, title }) => (
          <span key={number} className="pearl" title={title} data-status={status} data-current={number === current} />
        ))}
      </span>
      <span className="pearls-count">
        {passed} / {missions.length}
      </span>
    </div>
  );
}
