import type { ReactElement } from 'react';
import type { Chapter } from '../../packs/metadata.ts';
import { useTexts } from '../language/texts.ts';
import { journeyTexts } from './texts.ts';

const MINUTES_IN_HOUR = 60;
const LONGEST_IN_MINUTES = 100;
const STEP = 5;

/** How many missions these are, and how long they take a beginner, if their chapters say. */
export function Estimate({ missions }: { missions: readonly { chapter: Chapter }[] }): ReactElement {
  const texts = useTexts(journeyTexts);
  const minutes = missions.reduce((sum, { chapter }) => sum + (chapter.minutesEach ?? NaN), 0);
  const time =
    minutes > LONGEST_IN_MINUTES
      ? texts.hours({ count: Math.round(minutes / MINUTES_IN_HOUR) })
      : texts.minutes({ count: Math.ceil(minutes / STEP) * STEP });
  return <>{[texts.missions({ count: missions.length }), ...(minutes ? [time] : [])].join(' · ')}</>;
}
