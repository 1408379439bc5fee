/** Prepares a lesson: which missions, in what order, under which rules. Out comes a link. */
import { type ReactElement, useEffect, useState } from 'react';
import type { Link } from '../../../lessons/settings.ts';
import { Route } from '../../app/routes.ts';
import { useLanguage, useTexts } from '../../language/texts.ts';
import { Failure } from '../Failure.tsx';
import { ChosenList } from './ChosenList.tsx';
import { ReadyLessons } from './ReadyLessons.tsx';
import { resumeDraft } from './drafts.ts';
import { MadeLessons } from './MadeLessons.tsx';
import { MissionPicker } from './MissionPicker.tsx';
import { OwnPackSection } from './OwnPackSection.tsx';
import { ReopenForm } from './ReopenForm.tsx';
import { Rules } from './Rules.tsx';
import { Share } from './Share.tsx';
import { loadSitePack, reopen, useLesson } from './store.ts';
import { builderTexts } from './texts.ts';
import './builder.css';

export function Builder({ link }: { link: Link | undefined }): ReactElement {
  const texts = useTexts(builderTexts);
  const pack = useLesson((lesson) => lesson.pack);
  const isLoaded = pack !== undefined;
  const language = useLanguage();
  const [failure, setFailure] = useState('');
  const [isResumed, setResumed] = useState(false);
  useEffect(() => {
    loadSitePack(language).catch((error: Error) => setFailure(error.message));
  }, [language]);
  useEffect(() => {
    if (!isLoaded) return;
    const open = async (): Promise<void> => {
      if (!link) return;
      await reopen(link);
      // A reload must come back to the draft, and not to the link that it began as.
      history.replaceState(history.state, '', Route.BUILDER);
    };
    resumeDraft()
      .finally(open)
      .catch((error: Error) => setFailure(error.message))
      .finally(() => setResumed(true));
  }, [link, isLoaded]);

  return (
    <div className="stack">
      <Failure text={failure} />
      {!isResumed && !failure && <progress aria-label={texts.missions} />}
      {pack && isResumed && (
        <div className="builder">
          <div className="stack">
            <ReadyLessons pack={pack} />
            <MissionPicker pack={pack} />
            <OwnPackSection />
            <MadeLessons />
          </div>
          <div className="stack">
            <ChosenList pack={pack} />
            <Rules />
            <Share />
            <ReopenForm />
          </div>
        </div>
      )}
    </div>
  );
}
