/** What is shown, as a file for a spreadsheet or a gradebook. */
import { type ReactElement, useState } from 'react';
import { fileStem } from '../../../base/file-name.ts';
import type { ClassResults } from '../../../reports/class.ts';
import { separatorFor, toCsv } from '../../../reports/csv.ts';
import { GRADEBOOKS, type Platform } from '../../../reports/gradebooks.ts';
import { useTexts } from '../../language/texts.ts';
import { offerDownload } from '../../widgets/download.ts';
import { classTexts } from './texts.ts';

export function Exports({ results }: { results: ClassResults }): ReactElement {
  const texts = useTexts(classTexts);
  const [exported, setExported] = useState<Platform>();
  const { shown, lessons } = results;
  const save = (kind: string, csv: string): void => {
    const lesson = shown.length < lessons.length && fileStem(shown[0]?.title ?? '');
    offerDownload(`${['shellkeep', kind, lesson].filter(Boolean).join('-')}.csv`, csv, 'text/csv');
  };
  const exportFor = (platform: Platform): void => {
    save(platform, GRADEBOOKS[platform](results).csv);
    setExported(platform);
  };
  const leftOut = exported ? GRADEBOOKS[exported](results).leftOut : [];
  return (
    <>
      <div className="row">
        <button
          type="button"
          className="button button-main"
          onClick={() => save('results', toCsv(results, separatorFor(navigator.language)))}
        >
          {texts.exportCsv}
        </button>
        {(['moodle', 'canvas'] as const).map((platform) => (
          <button key={platform} type="button" className="button" onClick={() => exportFor(platform)}>
            {texts.exportFor[platform]}
          </button>
        ))}
      </div>
      {exported && <p className="aside">{texts.importing[exported]}</p>}
      {leftOut.length > 0 && (
        <p className="notice notice-bad" role="alert">
          {texts.leftOut({ names: leftOut.map(({ label }) => label).join(', ') })}
        </p>
      )}
    </>
  );
}
