import type { ReactElement, ReactNode } from 'react';
import { Icon } from '../art/Icon.tsx';
import { Logo } from '../art/Logo.tsx';
import { helpTexts } from '../help/texts.ts';
import { Pearls } from '../journey/Pearls.tsx';
import { journeyTexts } from '../journey/texts.ts';
import { useTexts } from '../language/texts.ts';
import { usePreferences, prefer } from '../preferences/store.ts';
import { preferenceTexts } from '../preferences/texts.ts';
import { emulator } from '../terminal/emulator.ts';
import { openDialog } from './dialogs.ts';
import { appTexts } from './texts.ts';

/** The first stops of the keyboard. They are seen only when they have the focus. */
function Shortcuts(): ReactElement {
  const texts = useTexts(appTexts);
  const labels = useTexts(preferenceTexts);
  const screenReader = usePreferences((state) => state.screenReader);
  return (
    <>
      <button type="button" className="button when-focused" onClick={() => emulator.focus()}>
        {texts.toTerminal}
      </button>
      <button
        type="button"
        className="button when-focused"
        aria-pressed={screenReader}
        onClick={() => prefer({ screenReader: !screenReader })}
      >
        {labels.screenReader}
      </button>
    </>
  );
}

/** The game's name, the player's progress and the menu. `status` stands beside the menu. */
export function Header({ status }: { status: ReactNode }): ReactElement {
  const texts = useTexts(appTexts);
  const { journey, notebook } = useTexts(journeyTexts);
  const menu = [
    ['journey', journey],
    ['notebook', notebook],
    ['help', useTexts(helpTexts).title],
    ['settings', useTexts(preferenceTexts).title],
  ] as const;
  return (
    <header className="header">
      <Shortcuts />
      <Logo />
      <Pearls />
      <div className="header-status">{status}</div>
      <nav aria-label={texts.menu}>
        {menu.map(([name, label]) => (
          <button key={name} type="button" className="button" title={label} onClick={() => openDialog(name)}>
            <Icon name={name} />
            <span>{label}</span>
          </button>
        ))}
      </nav>
    </header>
  );
}
