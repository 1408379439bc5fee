/** A class's results, from the reports that its students handed in. */
import { type ReactElement, useMemo, useState } from 'react';
import { gatherClass } from '../../../reports/class.ts';
import { useTexts } from '../../language/texts.ts';
import { Section } from '../Section.tsx';
import { Doubts } from './Doubts.tsx';
import { Exports } from './Exports.tsx';
import { Intake } from './Intake.tsx';
import { ResultsTable } from './ResultsTable.tsx';
import { useReports } from './store.ts';
import { StuckChart } from './StuckChart.tsx';
import { classTexts } from './texts.ts';
import './class.css';

export function ClassPage(): ReactElement {
  const texts = useTexts(classTexts);
  const students = useReports((reports) => reports.students);
  const members = useReports((reports) => reports.list?.members);
  const answers = useReports((reports) => reports.answers);
  const [wanted, want] = useState('');
  const term = useMemo(() => gatherClass(students, { members, answers }), [students, members, answers]);
  const lesson = term.lessons.find(({ id }) => id === wanted)?.id;
  const results = useMemo(
    () => (lesson ? gatherClass(students, { members, answers, lesson }) : term),
    [term, students, members, answers, lesson],
  );
  const { absent, lessons } = results;
  return (
    <div className="stack">
      <Intake />
      {students.length > 0 && (
        <>
          <Doubts term={term} />
          <Section title={texts.marks}>
            <label className="field class-lesson">
              {texts.show}
              <select value={lesson ?? ''} onChange={({ target }) => want(target.value)}>
                <option value="">{texts.wholeTerm}</option>
                {lessons.map(({ id, title }) => (
                  <option key={id} value={id}>
                    {title}
                  </option>
                ))}
              </select>
            </label>
            <Exports key={lesson} results={results} />
          </Section>
          {(absent.length > 0 || results.hasList) && (
            <Section title={texts.absent({ count: absent.length })}>
              <ul className="absent">
                {absent.map(({ id, label }) => (
                  <li key={id}>{label}</li>
                ))}
              </ul>
            </Section>
          )}
          <ResultsTable results={results} />
          <StuckChart results={results} />
        </>
      )}
    </div>
  );
}
