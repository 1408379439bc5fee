import { type ReactElement, useState } from 'react';
import { tidyName } from '../../base/names.ts';
import type { Passport } from '../../game/state/options.ts';
import { LONGEST_PLAYER_NAME } from '../../saves/save.ts';
import { useTexts } from '../language/texts.ts';
import { saveTexts } from '../saves/texts.ts';
import { handInTexts } from './texts.ts';

interface Props {
  passport: Passport | undefined;
  /** Without a passport if the student has thought better of it. */
  onDone: (passport?: Passport) => void;
}

export function CorrectionForm({ passport, onDone }: Props): ReactElement {
  const texts = useTexts(handInTexts);
  const labels = useTexts(saveTexts);
  const [name, setName] = useState(passport?.name ?? '');
  const [email, setEmail] = useState(passport?.email ?? '');
  return (
    <form
      className="game-actions"
      aria-label={texts.correct}
      onSubmit={(event) => {
        event.preventDefault();
        onDone({ name: tidyName(name), email: email.trim() || undefined });
      }}
    >
      <label className="field">
        {labels.name}
        <input
          value={name}
          onChange={({ target }) => setName(target.value)}
          required
          pattern=".*\S.*"
          maxLength={LONGEST_PLAYER_NAME}
          autoFocus
        />
      </label>
      <label className="field">
        {labels.email}
        <input
          type="email"
          value={email}
          onChange={({ target }) => setEmail(target.value)}
          maxLength={LONGEST_PLAYER_NAME}
        />
      </label>
      <p className="aside">{texts.aboutCorrecting}</p>
      <div className="row">
        <button className="button button-main">{texts.save}</button>
        <button type="button" className="button" onClick={() => onDone()}>
          {texts.cancel}
        </button>
      </div>
    </form>
  );
}
