/** Programs are fetched when first run. This shows one that is slow to come, or why it did not. */
import type { ReactElement } from 'react';
import { useTexts } from '../language/texts.ts';
import { useGame } from '../session/store.ts';
import { offerFocus } from '../terminal/emulator.ts';
import { welcomeTexts } from '../welcome/texts.ts';
import { Banner } from '../widgets/Banner.tsx';
import { useLasting } from '../widgets/lasting.ts';
import { appTexts } from './texts.ts';

const SLOW_AFTER_MILLISECONDS = 1000;

function putAway(): void {
  useGame.setState({ missed: undefined });
  offerFocus();
}

export function DownloadNotices(): ReactElement | null {
  const texts = useTexts(appTexts);
  const { advice } = useTexts(welcomeTexts);
  const downloads = useGame((state) => state.downloads);
  const missed = useGame((state) => state.missed);
  const isSlow = useLasting(downloads !== undefined, SLOW_AFTER_MILLISECONDS);
  if (downloads && isSlow) {
    return (
      <label className="card notice">
        {texts.fetching({ names: downloads.names.join(', ') })}
        <progress value={downloads.fraction} />
      </label>
    );
  }
  if (!missed) return null;
  const text = [texts.missed({ reason: missed.message }), missed.cause && advice[missed.cause]]
    .filter(Boolean)
    .join(' ');
  return <Banner bad text={text} action={texts.understood} onAction={putAway} />;
}
