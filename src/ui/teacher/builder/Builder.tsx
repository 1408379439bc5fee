/** Prepares a lesson: which missions, in what order, under which rules. Out comes a link. */
import { type ReactElement, useEffect, useState } from 'react';
import type { Link } from '../../../lessons/settings.ts';
import { useLanguage, useTexts } from '../../language/texts.ts';
import { ChosenList } from './ChosenList.tsx';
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
  useEffect(() => {
    loadSitePack(language).catch((error: Error) => setFailure(error.message));
  }, [language]);
  useEffect(() => {
    if (link && isLoaded) reopen(link).catch((error: Error) => setFailure(error.message));
  }, [link, isLoaded]);

  return (
    <div className="stack">
      {failure && (
        <p className="notice notice-bad" role="alert">
          {failure}
        </p>
      )}
      {!pack && !failure && <progress aria-label={texts.missions} />}
      {pack && (
        <div className="builder">
          <div className="stack">
            <MissionPicker pack={pack} />
            <OwnPackSection />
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
