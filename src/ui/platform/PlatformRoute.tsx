/** A lesson inside a learning platform, which says who the student is and keeps their marks. Only a package loads this. */
import { type ReactElement, useEffect, useState } from 'react';
import { digest } from '../../base/digest.ts';
import { encode } from '../../base/text.ts';
import { randomHex } from '../../game/state/checksum.ts';
import { lessonId } from '../../lessons/identity.ts';
import type { Link, ListSettings } from '../../lessons/settings.ts';
import { LONGEST_PLAYER_NAME, SaveError } from '../../saves/save.ts';
import { findApi } from '../../scorm/api.ts';
import { Attempt } from '../../scorm/attempt.ts';
import { currentLanguage, useTexts } from '../language/texts.ts';
import { PLATFORM_SLOT, storage } from '../saves/storage.ts';
import { onLanguageBeforePlay } from '../start/fresh-language.ts';
import { PlayRoute } from '../start/PlayRoute.tsx';
import { type Choice, SavedGameScreen } from '../start/SavedGameScreen.tsx';
import { Splash } from '../welcome/Splash.tsx';
import { MarksEnding, MarksNotices, MarksStatus } from './Marks.tsx';
import { startSending } from './sending.ts';
import { platformTexts } from './texts.ts';

const STRANGER_BYTES = 16;

interface Sitting {
  readonly attempt: Attempt;
  /** The language changes until the game has been played. */
  choice: Choice;
}

/** The platform has the progress, so a damaged save is only in the way. */
async function languageOfSave(slot: string): Promise<string | undefined> {
  try {
    return (await storage.read(slot))?.label.language;
  } catch (error) {
    if (error instanceof SaveError) await storage.delete(slot).catch(() => {});
    return undefined;
  }
}

async function sitDown(list: ListSettings): Promise<Sitting | 'absent'> {
  const api = findApi(window);
  if (!api) return 'absent';
  const attempt = new Attempt(api, list.missions ?? []);
  if (!attempt.isAnswered) return 'absent';
  // Students whom the platform does not tell apart go on from its bookmark alone.
  const student = attempt.studentId || randomHex(STRANGER_BYTES);
  const slot = PLATFORM_SLOT + digest(encode(`${lessonId(list)}\n${student}`));
  const language = (await languageOfSave(slot)) ?? list.language ?? attempt.bookmark?.language ?? currentLanguage();
  const player = (attempt.studentName || attempt.studentId).slice(0, LONGEST_PLAYER_NAME);
  const options = { carried: attempt.carried, withoutAddons: { lacking: [] } };
  const sitting = {
    attempt,
    choice: { identity: { list: { ...list, passport: undefined }, language, player, slot }, options },
  };
  startSending(attempt, () => sitting.choice.identity.language);
  return sitting;
}

/** A platform is greeted once in the life of a page. */
let seated: Promise<Sitting | 'absent'> | undefined;

export default function PlatformRoute({ link }: { link: Link }): ReactElement {
  const texts = useTexts(platformTexts);
  const [state, setState] = useState<Sitting | 'absent' | 'unmarked'>();
  useEffect(() => {
    const sitting = (seated ??= sitDown(link.settings));
    void sitting.then(setState);
    return onLanguageBeforePlay(async () => {
      const now = await sitting;
      if (now === 'absent' || link.settings.language || now.attempt.bookmark) return;
      now.choice = { ...now.choice, identity: { ...now.choice.identity, language: currentLanguage() } };
      setState({ ...now });
    });
  }, [link]);

  if (!state) return <Splash>{null}</Splash>;
  if (state === 'unmarked') return <PlayRoute link={link} />;
  if (state === 'absent') {
    return (
      <Splash>
        <div className="card notice" role="alert">
          <p>{texts.absent}</p>
          <button type="button" className="button" onClick={() => setState('unmarked')}>
            {texts.playAnyway}
          </button>
        </div>
      </Splash>
    );
  }
  const { attempt, choice } = state;
  const host = {
    status: <MarksStatus attempt={attempt} />,
    notices: <MarksNotices attempt={attempt} />,
    ending: <MarksEnding attempt={attempt} />,
  };
  return <SavedGameScreen choice={choice} archive={undefined} host={host} />;
}
