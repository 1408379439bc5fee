/** Where reports, zips and the class list come in. */
import type { ReactElement } from 'react';
import { useTexts } from '../../language/texts.ts';
import { asDropped, DropZone } from '../../widgets/DropZone.tsx';
import { FileButton } from '../../widgets/FileButton.tsx';
import { Section } from '../Section.tsx';
import { addReports, clearReports, setClassList, useReports } from './store.ts';
import { classTexts } from './texts.ts';

const MOST_REFUSALS_SHOWN = 30;

export function Intake(): ReactElement {
  const texts = useTexts(classTexts);
  const { students, list, refused, others, reading } = useReports();
  const news = [
    students.length > 0 && texts.reportsRead({ count: students.length }),
    others > 0 && texts.others({ count: others }),
    list && texts.listRead({ name: list.name, count: list.members.length }),
  ];
  return (
    <Section title={texts.title}>
      <DropZone text={texts.drop} onDrop={(dropped) => void addReports(dropped)}>
        <FileButton label={texts.choose} kind="files" onFiles={(files) => void addReports(asDropped(files))} />
        <FileButton label={texts.chooseList} onFiles={([file]) => file && void setClassList(file)} />
        {(students.length > 0 || list) && (
          <button type="button" className="button" onClick={clearReports}>
            {texts.clear}
          </button>
        )}
      </DropZone>
      {reading && <progress value={reading.done || undefined} max={reading.total} aria-label={texts.choose} />}
      <p className="intake-news" role="status">
        {news.filter(Boolean).join(' · ')}
      </p>
      {refused.length > 0 && (
        <div className="notice notice-bad" role="alert">
          {refused.slice(0, MOST_REFUSALS_SHOWN).map(({ path, reason }, index) => (
            <p key={index}>{`${path}: ${reason}`}</p>
          ))}
          {refused.length > MOST_REFUSALS_SHOWN && (
            <p>{texts.moreRefused({ count: refused.length - MOST_REFUSALS_SHOWN })}</p>
          )}
        </div>
      )}
      <p className="aside">{texts.aboutTrust}</p>
    </Section>
  );
}
