/** Buttons that type `gsh` commands for the player. */
import type { ReactElement } from 'react';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { press } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { useLasting } from '../widgets/lasting.ts';
import { goalTexts } from './texts.ts';

/** Most commands are over sooner, and the buttons would blink at each. */
const BUSY_AFTER_MILLISECONDS = 400;

export function GoalButtons({ skippable }: { skippable: boolean }): ReactElement {
  const texts = useTexts(goalTexts);
  const busy = useLasting(
    useGame((state) => !state.atPrompt),
    BUSY_AFTER_MILLISECONDS,
  );
  const hasHints = useGame(({ hints }) => hints.left + hints.shown.length > 0);
  const commands = (['check', 'hint', 'reset', 'skip'] as const).filter(
    (command) => (command !== 'hint' || hasHints) && (command !== 'skip' || skippable),
  );
  return (
    <div className="goal-buttons">
      {commands.map((command) => (
        <button
          key={command}
          type="button"
          className={command === 'check' ? 'button button-main' : 'button'}
          aria-disabled={busy}
          title={busy ? texts.busy : texts.runs({ command })}
          onClick={() => press(command)}
        >
          <Icon name={command} />
          {texts[command]}
        </button>
      ))}
    </div>
  );
}
