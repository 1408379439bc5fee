/** A newcomer's first words from the game. It stands above the terminal, and leaves at the first command. */
import { type ReactElement, useState } from 'react';
import { tagOf } from '../../base/languages.ts';
import { Seascape } from '../art/Seascape.tsx';
import { languageName, LANGUAGES } from '../language/languages.ts';
import { useLanguage, useTexts } from '../language/texts.ts';
import { prefer } from '../preferences/store.ts';
import { preferenceTexts } from '../preferences/texts.ts';
import { restartGame } from '../session/session.ts';
import { type GameState, useGame } from '../session/store.ts';
import { emulator } from '../terminal/emulator.ts';
import { IconButton } from '../widgets/IconButton.tsx';
import { Phrase } from '../widgets/Phrase.tsx';
import { welcomeTexts } from './texts.ts';
import './welcome.css';

const isNewcomer = ({ hasPlayed, current, missions }: GameState): boolean =>
  !hasPlayed && current <= 1 && !missions.some(({ status }) => status === 'passed');

/** The world's names are translated too, so another language is another game. Nothing has been played yet. */
function playIn(language: string): void {
  prefer({ language });
  restartGame();
}

export function Welcome(): ReactElement | null {
  const texts = useTexts(welcomeTexts);
  const labels = useTexts(preferenceTexts);
  const current = useLanguage();
  const newcomer = useGame(isNewcomer);
  const [dismissed, setDismissed] = useState(false);
  if (!newcomer || dismissed) return null;

  const dismiss = (): void => {
    setDismissed(true);
    emulator.focus();
  };
  return (
    <section className="card welcome" aria-labelledby="welcome-title">
      <Seascape />
      <div className="welcome-words">
        <h2 id="welcome-title">{texts.title}</h2>
        <p>{texts.about}</p>
        <p className="welcome-step">
          <Phrase text={texts.firstStep} />
        </p>
        <div className="row" role="group" aria-label={labels.language}>
          {LANGUAGES.map((language) => (
            <button
              key={language}
              type="button"
              className="button"
              lang={tagOf(language)}
              aria-pressed={language === current}
              onClick={() => (language === current ? emulator.focus() : playIn(language))}
            >
              {languageName(language)}
            </button>
          ))}
        </div>
      </div>
      <IconButton icon="close" label={texts.dismiss} onClick={dismiss} />
    </section>
  );
}
