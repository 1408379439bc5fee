/** Makes the lesson into a package for a learning platform. */
import { type ReactElement, useState } from 'react';
import { fileStem } from '../../../base/file-name.ts';
import { tagOf } from '../../../base/languages.ts';
import type { ListSettings } from '../../../lessons/settings.ts';
import { makePackage, megabytes } from '../../../scorm/package.ts';
import { useLanguage, useTexts } from '../../language/texts.ts';
import { offerDownload } from '../../widgets/download.ts';
import { Failure } from '../Failure.tsx';
import { readThisSite } from './site-reader.ts';
import { noteShared, useLesson } from './store.ts';
import { builderTexts } from './texts.ts';

type Outcome = { name: string; size: number; warning: string | undefined } | { failure: string };

export function ScormButton({ settings }: { settings: ListSettings }): ReactElement {
  const texts = useTexts(builderTexts);
  const language = tagOf(useLanguage());
  const [outcome, setOutcome] = useState<Outcome | 'busy'>();
  const make = async (): Promise<Outcome> => {
    const own = useLesson.getState().own?.pack;
    const { zip, warning } = await makePackage(await readThisSite(), settings, own);
    const name = `${fileStem(settings.title ?? '') || 'shellkeep'}-scorm.zip`;
    offerDownload(name, zip, 'application/zip');
    return { name, size: megabytes(zip), warning };
  };
  const start = (): void => {
    noteShared();
    setOutcome('busy');
    make().then(setOutcome, (error: Error) => setOutcome({ failure: error.message }));
  };
  const done = typeof outcome === 'object' ? outcome : undefined;
  return (
    <>
      <div className="field">
        <p className="aside">{texts.aboutScorm}</p>
        <button type="button" className="button" disabled={outcome === 'busy'} onClick={start}>
          {texts.scorm}
        </button>
      </div>
      {outcome === 'busy' && <progress aria-label={texts.scorm} />}
      {done && 'failure' in done && <Failure text={done.failure} />}
      {done && 'size' in done && (
        <div className="notice" role="status">
          <p>{texts.packaged({ name: done.name, size: done.size.toLocaleString(language) })}</p>
          {done.warning && <p>{done.warning}</p>}
        </div>
      )}
    </>
  );
}
