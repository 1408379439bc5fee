import type { ReactElement } from 'react';
import { Place, shownFrom } from '../../game/state/layout.ts';
import { useTexts } from '../language/texts.ts';
import { press } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { goalTexts } from './texts.ts';

const MOST_NAMES = 5;

/** Asks before a reset, when the player has written something during the mission. */
export function ResetDialog({ onClose }: { onClose: () => void }): ReactElement {
  const texts = useTexts(goalTexts);
  const written = useGame((state) => state.written);
  const reset = (): void => {
    onClose();
    press('reset');
  };
  return (
    <Dialog title={texts.resetQuestion} onClose={onClose}>
      <p>{texts.resetWarning}</p>
      <ul>
        {written.slice(0, MOST_NAMES).map((path) => (
          <li key={path} className="failure">
            {shownFrom(Place.LIB, path)}
          </li>
        ))}
        {written.length > MOST_NAMES && <li>…</li>}
      </ul>
      <div className="row">
        <button type="button" className="button" onClick={onClose}>
          {texts.keepGoing}
        </button>
        <button type="button" className="button button-main" onClick={reset}>
          {texts.reset}
        </button>
      </div>
    </Dialog>
  );
}
