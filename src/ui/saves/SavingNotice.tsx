import { type ReactElement, useEffect, useState } from 'react';
import { useTexts } from '../language/texts.ts';
import { send } from '../session/session.ts';
import { offerFocus } from '../terminal/emulator.ts';
import { Banner } from '../widgets/Banner.tsx';
import { dangerOf, KEEPING, useSaving } from './saving.ts';
import { isNoted, note } from './storage.ts';
import { saveTexts } from './texts.ts';

const exportGame = (): void => send({ type: 'export' });

function PutAway({ onClick }: { onClick: () => void }): ReactElement {
  const putAway = (): void => {
    onClick();
    offerFocus();
  };
  return (
    <button type="button" className="button" onClick={putAway}>
      {useTexts(saveTexts).understood}
    </button>
  );
}

/** Once for each browser, when there is first a game to lose. The save menu goes on saying it. */
function WeekNotice(): ReactElement | null {
  const texts = useTexts(saveTexts);
  const [isNews, setNews] = useState(() => !isNoted('told-of-week'));
  useEffect(() => note('told-of-week'), []);
  if (!isNews) return null;
  return (
    <Banner text={texts.keeping['a week']} action={texts.export} onAction={exportGame}>
      <PutAway onClick={() => setNews(false)} />
    </Banner>
  );
}

function FrameNotice({ onMove }: { onMove: () => void }): ReactElement | null {
  const texts = useTexts(saveTexts);
  const hasMoveFailed = useSaving((saving) => saving.hasMoveFailed);
  const [isUnderstood, setUnderstood] = useState(() => KEEPING === 'apart' && isNoted('told-of-frame'));
  const understand = (): void => {
    setUnderstood(true);
    note('told-of-frame');
    useSaving.setState({ hasMoveFailed: false });
  };
  if (hasMoveFailed) {
    return (
      <Banner bad text={texts.notMoved} action={texts.export} onAction={exportGame}>
        <PutAway onClick={understand} />
      </Banner>
    );
  }
  if (isUnderstood) return null;
  const isBad = KEEPING === 'forgotten';
  return (
    <Banner
      bad={isBad}
      text={isBad ? texts.notSaving.forgotten : texts.keeping.apart}
      action={texts.move}
      onAction={onMove}
    >
      <PutAway onClick={understand} />
    </Banner>
  );
}

/** Says that the game will not be kept. A private window is a guess, and may be a choice: that one can be put away. */
export function SavingNotice({ onMove }: { onMove: () => void }): ReactElement | null {
  const texts = useTexts(saveTexts);
  const danger = useSaving(dangerOf);
  const isSaved = useSaving(({ state }) => state === 'saved');
  const [isUnderstood, setUnderstood] = useState(false);
  if (danger === 'forgotten' || (!danger && KEEPING === 'apart')) return <FrameNotice onMove={onMove} />;
  if (!danger) return isSaved && KEEPING === 'a week' ? <WeekNotice /> : null;
  if (danger === 'private' && isUnderstood) return null;
  return (
    <Banner bad text={texts.notSaving[danger]} action={texts.export} onAction={exportGame}>
      {danger === 'private' && <PutAway onClick={() => setUnderstood(true)} />}
    </Banner>
  );
}
