import type { ReactElement } from 'react';
import { closeDialog } from '../app/dialogs.ts';
import { useTexts } from '../language/texts.ts';
import { press } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { journeyTexts } from './texts.ts';

const MOST_SHOWN = 8;

function goTo(number: number): void {
  closeDialog();
  press(`goto ${number}`);
}

/** The first of the missions that were skipped, each with the way back to it. */
export function LeftForLater(): ReactElement | null {
  const texts = useTexts(journeyTexts);
  const skipped = useGame((state) => state.missions).filter(({ status }) => status === 'skipped');
  if (!skipped.length) return null;
  return (
    <div className="row">
      {skipped.slice(0, MOST_SHOWN).map(({ number, title }) => (
        <button key={number} type="button" className="button" onClick={() => goTo(number)}>
          {texts.goTo({ title })}
        </button>
      ))}
    </div>
  );
}
