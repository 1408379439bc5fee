/** Buttons that type `gsh` commands for the player. */
import { type ReactElement, useState } from 'react';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { press } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { BUSY_AFTER_MILLISECONDS, useLasting } from '../widgets/lasting.ts';
import { ResetDialog } from './ResetDialog.tsx';
import { goalTexts } from './texts.ts';

export function GoalButtons({ skippable }: { skippable: boolean }): ReactElement {
  const texts = useTexts(goalTexts);
  const busy = useLasting(
    useGame((state) => !state.atPrompt),
    BUSY_AFTER_MILLISECONDS,
  );
  const hasHints = useGame(({ hints }) => hints.left + hints.shown.length > 0);
  const postponing = useGame(({ rules }) => rules.postponing);
  const hasWritten = useGame(({ written }) => written.length > 0);
  const [isAsking, ask] = useState(false);
  const commands = (['check', 'hint', 'reset', 'skip'] as const).filter(
    (command) => (command !== 'hint' || hasHints) && (command !== 'skip' || skippable || postponing),
  );
  const classes = { check: 'button-main', hint: '', reset: '', skip: skippable ? '' : 'goal-later' };
  return (
    <div className="goal-buttons">
      {commands.map((command) => (
        <button
          key={command}
          type="button"
          className={`button ${classes[command]}`}
          aria-disabled={busy}
          title={busy ? texts.busy : texts.runs({ command })}
          onClick={() => (command === 'reset' && hasWritten && !busy ? ask(true) : press(command))}
        >
          <Icon name={command} />
          {command === 'skip' && !skippable ? texts.later : texts[command]}
        </button>
      ))}
      {isAsking && <ResetDialog onClose={() => ask(false)} />}
    </div>
  );
}
