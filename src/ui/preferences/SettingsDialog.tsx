import type { ReactElement } from 'react';
import { closeDialog } from '../app/dialogs.ts';
import { Icon } from '../art/Icon.tsx';
import { LanguageSelect } from '../language/LanguageField.tsx';
import { useTexts } from '../language/texts.ts';
import { send } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { IconButton } from '../widgets/IconButton.tsx';
import { changeFontSize, prefer, THEMES, usePreferences } from './store.ts';
import { preferenceTexts } from './texts.ts';
import './settings.css';

function Switch({
  name,
  note,
}: {
  name: 'screenReader' | 'reducedMotion' | 'keyBar' | 'coach';
  note?: string;
}): ReactElement {
  const texts = useTexts(preferenceTexts);
  const on = usePreferences((state) => state[name]);
  return (
    <label className="field setting">
      <span>
        {texts[name]} {note && <span className="aside">{note}</span>}
      </span>
      <input type="checkbox" checked={on} onChange={() => prefer({ [name]: !on })} />
    </label>
  );
}

function restartShell(): void {
  send({ type: 'restart-shell' });
  closeDialog();
}

export function SettingsDialog(): ReactElement {
  const texts = useTexts(preferenceTexts);
  const hasCoach = useGame(({ rules }) => rules.coach);
  const { theme, fontSize } = usePreferences();
  return (
    <Dialog title={texts.title} onClose={closeDialog}>
      <label className="field setting">
        <span>
          {texts.language} <span className="aside">{texts.languageNote}</span>
        </span>
        <LanguageSelect />
      </label>
      <label className="field setting">
        <span>{texts.theme}</span>
        <select value={theme} onChange={({ target }) => prefer({ theme: THEMES[target.selectedIndex] ?? 'system' })}>
          {THEMES.map((each) => (
            <option key={each} value={each}>
              {texts.themes[each]}
            </option>
          ))}
        </select>
      </label>
      <div className="field setting" role="group" aria-labelledby="font-size">
        <span id="font-size">{texts.fontSize}</span>
        <div className="row stepper">
          <IconButton icon="minus" label={texts.smaller} onClick={() => changeFontSize(-1)} />
          <output>{fontSize}</output>
          <IconButton icon="plus" label={texts.larger} onClick={() => changeFontSize(1)} />
        </div>
      </div>
      {hasCoach && <Switch name="coach" note={texts.coachNote} />}
      <Switch name="screenReader" note={texts.screenReaderNote} />
      <Switch name="reducedMotion" />
      <Switch name="keyBar" />
      <div className="field setting">
        <span className="aside">{texts.restartNote}</span>
        <button type="button" className="button" onClick={restartShell}>
          <Icon name="reset" />
          {texts.restartShell}
        </button>
      </div>
    </Dialog>
  );
}
