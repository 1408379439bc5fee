/** Beside the terminal: what went wrong in the last line, how to leave a program, or why a button cannot act. */
import type { ReactElement } from 'react';
import { Bernard } from '../art/Bernard.tsx';
import { useTexts } from '../language/texts.ts';
import { usePreferences } from '../preferences/store.ts';
import { useGame } from '../session/store.ts';
import { useLasting } from '../widgets/lasting.ts';
import { StopButton } from './LineButtons.tsx';
import { coachTexts } from './texts.ts';
import './coach.css';

/** The prompt may have been just about to come. */
const REFUSED_AFTER_MILLISECONDS = 200;

export function CoachNote(): ReactElement {
  const texts = useTexts(coachTexts);
  const isWanted = usePreferences((state) => state.coach);
  const remark = useGame(({ trap, advice }) => (isWanted ? (trap ?? advice) : undefined));
  const isTrap = useGame(({ trap }) => isWanted && trap !== undefined);
  const hasExited = useGame(({ phase }) => phase === 'exited');
  const isRefusing = useLasting(
    useGame((state) => state.isRefusing),
    REFUSED_AFTER_MILLISECONDS,
  );
  return (
    // Screen readers only announce what changes within a region that was there before.
    <div className="coach" aria-live="polite">
      {(remark || isRefusing) && (
        <div className="card notice">
          <Bernard />
          <div className="coach-words">
            {isRefusing && <p>{hasExited ? texts.exited : texts.busy}</p>}
            {remark && (
              <p data-advice={remark.kind}>
                {remark.parts.map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}
              </p>
            )}
          </div>
          {(isTrap || isRefusing) && !hasExited && <StopButton className="button coach-stop" />}
        </div>
      )}
    </div>
  );
}
