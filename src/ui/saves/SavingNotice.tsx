import { type ReactElement, useState } from 'react';
import { useTexts } from '../language/texts.ts';
import { send } from '../session/session.ts';
import { offerFocus } from '../terminal/emulator.ts';
import { Banner } from '../widgets/Banner.tsx';
import { dangerOf, useSaving } from './saving.ts';
import { saveTexts } from './texts.ts';

/** Says that the game will not be kept. A private window is a guess, and may be a choice: that one can be put away. */
export function SavingNotice(): ReactElement | null {
  const texts = useTexts(saveTexts);
  const danger = useSaving(dangerOf);
  const [isUnderstood, setUnderstood] = useState(false);
  if (!danger || (danger === 'private' && isUnderstood)) return null;
  const putAway = (): void => {
    setUnderstood(true);
    offerFocus();
  };
  return (
    <Banner bad text={texts.notSaving[danger]} action={texts.export} onAction={() => send({ type: 'export' })}>
      {danger === 'private' && (
        <button type="button" className="button" onClick={putAway}>
          {texts.understood}
        </button>
      )}
    </Banner>
  );
}
