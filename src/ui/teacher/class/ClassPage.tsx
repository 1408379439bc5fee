/** A class's results, from the reports that its students handed in. */
import { type ReactElement, useMemo } from 'react';
import { gatherClass } from '../../../reports/class.ts';
import { separatorFor, toCsv } from '../../../reports/csv.ts';
import { useTexts } from '../../language/texts.ts';
import { offerDownload } from '../../widgets/download.ts';
import { asDropped, DropZone } from '../../widgets/DropZone.tsx';
import { FileButton } from '../../widgets/FileButton.tsx';
import { Section } from '../Section.tsx';
import { ResultsTable } from './ResultsTable.tsx';
import { addReports, clearReports, useReports } from './store.ts';
import { StuckChart } from './StuckChart.tsx';
import { classTexts } from './texts.ts';
import './class.css';

export function ClassPage(): ReactElement {
  const texts = useTexts(classTexts);
  const { students, refused, reading } = useReports();
  const results = useMemo(() => gatherClass(students), [students]);
  const exportCsv = (): void =>
    offerDownload('shellkeep-results.csv', toCsv(results, separatorFor(navigator.language)), 'text/csv');
  return (
    <div className="stack">
      <Section title={texts.title}>
        <DropZone text={texts.drop} onDrop={(dropped) => void addReports(dropped)}>
          <FileButton label={texts.choose} kind="files" onFiles={(files) => void addReports(asDropped(files))} />
          {students.length > 0 && (
            <>
              <button type="button" className="button button-main" onClick={exportCsv}>
                {texts.exportCsv}
              </button>
              <button type="button" className="button" onClick={clearReports}>
                {texts.clear}
              </button>
            </>
          )}
        </DropZone>
        {reading && <progress value={reading.done} max={reading.total} aria-label={texts.choose} />}
        {refused.length > 0 && (
          <div className="notice notice-bad" role="alert">
            {refused.map(({ path, fault }, index) => (
              <p key={index}>{`${path}: ${texts.faults[fault]}`}</p>
            ))}
          </div>
        )}
        <p className="aside">{texts.aboutTrust}</p>
      </Section>
      {students.length > 0 && <StuckChart results={results} />}
      {students.length > 0 && <ResultsTable results={results} />}
    </div>
  );
}
