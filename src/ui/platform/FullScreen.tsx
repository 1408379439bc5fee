import { type ReactElement, useEffect, useState } from 'react';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { offerFocus } from '../terminal/emulator.ts';
import { platformTexts } from './texts.ts';

const COVERING =
  'position: fixed; inset: 0; z-index: 2147483647; width: 100vw; height: 100dvh; max-width: none; max-height: none';

/** Where the browser has no full screen, as on an iPhone, the frame covers the platform's page. Returns what undoes it. */
function coverPage(): () => void {
  const before = frameElement?.getAttribute('style') ?? '';
  frameElement?.setAttribute('style', COVERING);
  return () => frameElement?.setAttribute('style', before);
}

export function FullScreen(): ReactElement {
  const { fullScreen } = useTexts(platformTexts);
  const [isFull, setFull] = useState(false);
  const [isCovering, setCovering] = useState(false);
  useEffect(() => (isCovering ? coverPage() : undefined), [isCovering]);
  useEffect(() => {
    const follow = (): void => setFull(Boolean(document.fullscreenElement));
    document.addEventListener('fullscreenchange', follow);
    return () => document.removeEventListener('fullscreenchange', follow);
  }, []);
  const toggle = (): void => {
    if (isFull) void document.exitFullscreen();
    else if (isCovering || !document.fullscreenEnabled) setCovering(!isCovering);
    else document.documentElement.requestFullscreen().catch(() => setCovering(true));
    offerFocus();
  };
  return (
    <button
      type="button"
      className="icon-button"
      aria-label={fullScreen}
      title={fullScreen}
      aria-pressed={isFull || isCovering}
      onClick={toggle}
    >
      <Icon name="expand" />
    </button>
  );
}
