/** Students by missions. A large class is shown a page at a time. */
import { type ReactElement, useState } from 'react';
import type { ClassResults, Row } from '../../../reports/class.ts';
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

export function ResultsTable({ results: { rows, missions } }: { results: ClassResults }): ReactElement {
  const texts = useTexts(classTexts);
  const [query, setQuery] = useState('');
  const [limit, setLimit] = useState(PAGE_ROWS);
  const [opened, open] = useState<Row>();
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
              {missions.map(({ id, title }, index) => (
                <th key={id} scope="col" className="results-mission" title={title}>{`${index + 1}. ${title}`}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {found.slice(0, limit).map((row, index) => {
              const { passed, attempts, hints, seconds } = totals(row);
              return (
                <tr key={index}>
                  <th scope="row">
                    <button type="button" onClick={() => open(row)}>
                      {row.label}
                    </button>
                    {row.flags.map((flag) => (
                      <small key={flag} className="results-flag">
                        {flag === 'edited' ? texts.edited : texts.sharedWith({ names: row.sharesWith.join(', ') })}
                      </small>
                    ))}
                  </th>
                  <td>{`${passed}/${row.report.missions.length}`}</td>
                  <td>{attempts}</td>
                  <td>{hints}</td>
                  <td>{duration(seconds)}</td>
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
