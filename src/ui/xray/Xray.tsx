/** The ways into the X-ray: its button, and its one offer. The panel is fetched when it is first opened. */
import { type ReactElement, Suspense, useEffect, useState } from 'react';
import type { Picture } from '../../game/xray/picture.ts';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { isNoted, note } from '../saves/storage.ts';
import { session } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { offerFocus } from '../terminal/emulator.ts';
import { Guard } from '../widgets/Guard.tsx';
import { lazyPart } from '../widgets/lazy-part.tsx';
import { showXray, useXray } from './shown.ts';
import { xrayTexts } from './texts.ts';

const XrayPanel = lazyPart(() => import('./XrayPanel.tsx'));

function toggle(): void {
  showXray(!useXray.getState().isOpen);
  offerFocus();
}

export function XrayButton(): ReactElement | null {
  const texts = useTexts(xrayTexts);
  const isOpen = useXray((state) => state.isOpen);
  if (!useGame(({ rules }) => rules.xray)) return null;
  return (
    <button type="button" className="wall-button wall-xray" title={texts.about} aria-expanded={isOpen} onClick={toggle}>
      <Icon name="xray" />
      {texts.title}
    </button>
  );
}

/** It has a pipe, or a wildcard that the shell has replaced. */
function isTelling({ parts }: Picture): boolean {
  const hasWildcard = (text: string): boolean => /\*|(?<!\$)\?/.test(text);
  return parts.some((part) => {
    const words = part.type === 'step' ? part.turns[0]?.words : undefined;
    return words && (part.joint === '|' || (hasWildcard(part.text) && !words.some(hasWildcard)));
  });
}

function Offer(): ReactElement | null {
  const texts = useTexts(xrayTexts);
  const [isOffered, offer] = useState(false);
  useEffect(() => {
    let isNews = !isNoted('told-of-x-ray');
    return session.on('report', (report) => {
      if (report.type === 'command') offer(false);
      if (report.type !== 'x-ray' || !isNews || !isTelling(report.picture) || isNoted('told-of-x-ray')) return;
      isNews = false;
      note('told-of-x-ray');
      offer(true);
    });
  }, []);
  const decline = (): void => {
    offer(false);
    offerFocus();
  };
  if (!isOffered) return null;
  return (
    <div className="card notice banner xray-offer" role="status">
      <p>{texts.offer}</p>
      <button type="button" className="button button-main" onClick={toggle}>
        {texts.accept}
      </button>
      <button type="button" className="button" onClick={decline}>
        {texts.decline}
      </button>
    </div>
  );
}

export function Xray(): ReactElement {
  if (!useXray((state) => state.isOpen)) return <Offer />;
  return (
    <Guard>
      <Suspense>
        <XrayPanel onClose={toggle} />
      </Suspense>
    </Guard>
  );
}
