/** What the mission has had to say since it began: why the last check failed, the hints given, a script's fault. */
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { Bernard } from '../art/Bernard.tsx';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { useGame } from '../session/store.ts';
import { Phrase } from '../widgets/Phrase.tsx';
import { parseBlocks } from './blocks.ts';
import { PackText } from './PackText.tsx';
import { goalTexts } from './texts.ts';

/** It scrolls into view when it appears, and whenever `news` changes. */
function Notice({
  className = '',
  news,
  children,
}: {
  className?: string;
  news?: unknown;
  children: ReactNode;
}): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => void element.current?.scrollIntoView({ block: 'nearest' }), [news]);
  return (
    <div className={`notice ${className}`} ref={element}>
      {children}
    </div>
  );
}

export function GoalNotices({ mission }: { mission: string }): ReactElement {
  const texts = useTexts(goalTexts);
  const { shown, left, offered } = useGame((state) => state.hints);
  const lastCheck = useGame((state) => state.lastCheck);
  const undone = useGame((state) => state.undone);
  const fault = useGame((state) => state.fault);
  return (
    <>
      {shown.map((hint, index) => (
        <Notice key={index} className="hint">
          <Bernard />
          <p className="eyebrow">{texts.hintNumber({ number: index + 1, total: shown.length + left })}</p>
          <PackText blocks={parseBlocks(hint, 'example')} />
        </Notice>
      ))}
      {lastCheck?.mission === mission && !lastCheck.passed && (
        <Notice className="notice-bad" news={lastCheck}>
          <p className="eyebrow">
            <Icon name="warning" />
            {texts.notYet}
          </p>
          <p className="reason">
            <Phrase text={lastCheck.reason || texts.noReason} />
          </p>
          {undone && <p className="aside">{texts.restarted}</p>}
        </Notice>
      )}
      {offered && left > 0 && (
        <Notice>
          <Bernard />
          <p>
            <Phrase text={texts.offer} />
          </p>
        </Notice>
      )}
      {fault?.mission === mission && (
        <Notice className="notice-bad">
          <p className="eyebrow">{texts.fault}</p>
          <p className="reason">
            <code>{fault.file}</code> {fault.message}
          </p>
        </Notice>
      )}
    </>
  );
}
