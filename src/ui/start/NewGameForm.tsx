/** Starts a game under a name. A passport needs one; otherwise it only tells players of one computer apart. */
import { type ReactElement, useState } from 'react';
import { tidyName } from '../../base/names.ts';
import type { ListSettings } from '../../lessons/settings.ts';
import { findGame, gamesOf, place } from '../../saves/finding.ts';
import { LONGEST_PLAYER_NAME, type SaveLabel } from '../../saves/save.ts';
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
  const identity = { list, language: list.language ?? language, player: tidyName(name) };
  // Whoever used the computer last may have changed its language, and a student still means their own game.
  const existing = list.passport ? gamesOf(identity, saves)[0] : findGame(identity, saves);
  const heading = list.passport ? texts.whoPlays : texts.newGame;
  return (
    <form
      aria-label={heading}
      onSubmit={(event) => {
        event.preventDefault();
        onChoose({ identity: existing ?? place(identity, saves), email: email.trim() });
      }}
    >
      <h2 className="eyebrow">{heading}</h2>
      <label className="field">
        {list.passport ? texts.name : texts.optionalName}
        <input
          value={name}
          onChange={({ target }) => setName(target.value)}
          required={list.passport || existing !== undefined}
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
      <button className={saves.length && !list.passport ? 'button' : 'button button-main'}>
        {existing?.player ? texts.continueAs({ name: existing.player }) : texts.start}
      </button>
    </form>
  );
}
