/** Starts a game under a name. A passport needs one; otherwise it only tells players of one computer apart. */
import { type ReactElement, useState } from 'react';
import type { ListSettings } from '../../lessons/settings.ts';
import { LONGEST_PLAYER_NAME, saveId, type SaveLabel } from '../../saves/save.ts';
import { LanguageField } from '../language/LanguageField.tsx';
import { useLanguage, useTexts } from '../language/texts.ts';
import type { Choice } from './SavedGameScreen.tsx';
import { saveTexts } from '../saves/texts.ts';

interface Props {
  list: ListSettings;
  saves: readonly SaveLabel[];
  onChoose: (choice: Choice) => void;
}

export function NewGameForm({ list, saves, onChoose }: Props): ReactElement {
  const texts = useTexts(saveTexts);
  const language = useLanguage();
  const [name, setName] = useState('');
  const [email, setEmail] = useState('');
  const identity = { list, language: list.language ?? language, player: name.trim().normalize() };
  const exists = saves.some((save) => saveId(save) === saveId(identity));
  return (
    <form
      aria-label={texts.newGame}
      onSubmit={(event) => {
        event.preventDefault();
        onChoose({ identity, email: email.trim() });
      }}
    >
      <h2 className="eyebrow">{texts.newGame}</h2>
      <label className="field">
        {list.passport ? texts.name : texts.optionalName}
        <input
          value={name}
          onChange={({ target }) => setName(target.value)}
          required={list.passport || exists}
          pattern=".*\S.*"
          maxLength={LONGEST_PLAYER_NAME}
          autoComplete="name"
        />
      </label>
      {list.passport && (
        <label className="field">
          {texts.email}
          <input
            type="email"
            value={email}
            onChange={({ target }) => setEmail(target.value)}
            maxLength={LONGEST_PLAYER_NAME}
            autoComplete="email"
          />
        </label>
      )}
      {!list.language && <LanguageField />}
      <button className={saves.length ? 'button' : 'button button-main'}>
        {exists && identity.player ? texts.continue : texts.start}
      </button>
    </form>
  );
}
