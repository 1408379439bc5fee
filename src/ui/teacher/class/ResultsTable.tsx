/** Students by missions. A large class is shown a page at a time. */
import { type ReactElement, useState } from 'react';
import type { ClassResults, Flag, Row } from '../../../reports/class.ts';
import { duration, type MissionResult, type Status, totals } from '../../../reports/results.ts';
import { useTexts } from '../../language/texts.ts';
import { Section } from '../Section.tsx';
import { classTexts } from './texts.ts';
import { Timeline } from './Timeline.tsx';

const PAGE_ROWS = 100;
const MARKS: Record<Status, string> = { passed: '✓', started: '…', skipped: '»', solved: '»', cancelled: '×' };

function Cell({ result }: { result: MissionResult | undefined }): ReactElement {
  const texts = useTexts(classTexts);
  if (!result) return <td />;
  const { status, attempts, hints, seconds } = result;
  const description = `${texts.statuses[status]}. ${texts.attempts}: ${attempts}. ${texts.hints}: ${hints}. ${texts.time}: ${duration(seconds)}.`;
  return (
    <td data-status={status} title={description} aria-label={description}>
      <strong>{`${MARKS[status]} ${attempts}`}</strong>
      {hints > 0 && ` ?${hints}`}
      <small>{duration(seconds)}</small>
    </td>
  );
}

function Flags({ row }: { row: Row }): ReactElement[] {
  const texts = useTexts(classTexts);
  const words: Record<Flag, string> = {
    edited: texts.edited,
    'shared game': texts.sharedWith({ names: row.sharesWith.join(', ') }),
    corrected: texts.corrected({ names: row.formerly.join(', ') }),
    'not on the list': texts.notListed,
  };
  return row.flags.map((flag) => (
    <small key={flag} className={flag === 'corrected' ? 'results-flag results-note' : 'results-flag'}>
      {words[flag]}
    </small>
  ));
}

export function ResultsTable({ results: { rows, missions, shown } }: { results: ClassResults }): ReactElement {
  const texts = useTexts(classTexts);
  const [query, setQuery] = useState('');
  const [limit, setLimit] = useState(PAGE_ROWS);
  const [opened, open] = useState<Row>();
  const lessons = shown.length > 1 ? shown : [];
  const found = rows.filter(({ label, email }) => `${label} ${email}`.toLowerCase().includes(query.toLowerCase()));
  return (
    <Section title={texts.students({ count: rows.length })}>
      <div className="field">
        <p className="aside">{texts.legend}</p>
        <input
          className="results-search"
          type="search"
          aria-label={texts.find}
          placeholder={texts.find}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </div>
      <div className="results" tabIndex={0} role="group" aria-label={texts.title}>
        <table>
          <thead>
            <tr>
              {[texts.student, texts.statuses.passed, texts.attempts, texts.hints, texts.time].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
              {lessons.map(({ id, title }) => (
                <th key={id} scope="col" className="results-mission" title={title}>
                  {title}
                </th>
              ))}
              {missions.map(({ id, title }, index) => (
                <th key={id} scope="col" className="results-mission" title={title}>{`${index + 1}. ${title}`}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {found.slice(0, limit).map((row, index) => {
              const { attempts, hints, seconds } = totals(row);
              return (
                <tr key={index}>
                  <th scope="row">
                    <button type="button" onClick={() => open(row)}>
                      {row.label}
                    </button>
                    <Flags row={row} />
                  </th>
                  <td>{`${row.passed}/${row.total}`}</td>
                  <td>{attempts}</td>
                  <td>{hints}</td>
                  <td>{duration(seconds)}</td>
                  {lessons.map(({ id }) => {
                    const mark = row.marks.get(id);
                    return <td key={id}>{mark ? <strong>{`${mark.percentage}%`}</strong> : '–'}</td>;
                  })}
                  {missions.map(({ id }) => (
                    <Cell key={id} result={row.results.get(id)} />
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {found.length > limit && (
        <button type="button" className="button" onClick={() => setLimit(limit + PAGE_ROWS)}>
          {texts.more}
        </button>
      )}
      {opened && <Timeline row={opened} onClose={() => open(undefined)} />}
    </Section>
  );
}
