/** On the terminal's wall: Undo while the shell is at its prompt, and Stop while it is not. */
import { type ReactElement, useEffect } from 'react';
import { create } from 'zustand';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { press, send } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { emulator, offerFocus } from '../terminal/emulator.ts';
import { BUSY_AFTER_MILLISECONDS, useLasting } from '../widgets/lasting.ts';
import { coachTexts } from './texts.ts';
import './coach.css';

const IGNORED_AFTER_MILLISECONDS = 1000;

const useStop = create(() => ({ wasPressed: false }));

function stop(): void {
  emulator.input('\x03');
  useStop.setState({ wasPressed: true });
  offerFocus();
}

function endJob(): void {
  send({ type: 'end-job' });
  offerFocus();
}

/** It sends Ctrl-C. If the prompt does not come, it offers to end the job. */
export function StopButton({ className }: { className: string }): ReactElement {
  const texts = useTexts(coachTexts);
  const isIgnored = useLasting(
    useStop((state) => state.wasPressed),
    IGNORED_AFTER_MILLISECONDS,
  );
  return (
    <button
      type="button"
      className={className}
      title={isIgnored ? texts.aboutEndJob : texts.aboutStop}
      onMouseDown={(event) => event.preventDefault()}
      onClick={isIgnored ? endJob : stop}
    >
      <Icon name="stop" />
      {isIgnored ? texts.endJob : texts.stop}
    </button>
  );
}

export function LineButtons(): ReactElement {
  const texts = useTexts(coachTexts);
  const hasUndo = useGame(({ rules }) => rules.undo);
  const isAway = useGame(({ atPrompt, phase }) => !atPrompt && phase !== 'exited');
  const isBusy = useLasting(isAway, BUSY_AFTER_MILLISECONDS);
  useEffect(() => useStop.setState({ wasPressed: false }), [isAway]);
  return (
    <>
      {isBusy && <StopButton className="wall-button wall-stop" />}
      {hasUndo && (
        <button type="button" className="wall-button" title={texts.aboutUndo} onClick={() => press('undo')}>
          <Icon name="undo" />
          {texts.undo}
        </button>
      )}
    </>
  );
}
