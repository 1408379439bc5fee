/** Asks the teacher about entries that may be one student. */
import type { ReactElement } from 'react';
import { type ClassResults, withAddress } from '../../../reports/class.ts';
import type { Answer, Entry } from '../../../reports/people.ts';
import { useTexts } from '../../language/texts.ts';
import { Section } from '../Section.tsx';
import { answer, setAnswers, useReports } from './store.ts';
import { classTexts } from './texts.ts';

/** Each has a menu of the whole class. */
const MOST_STRANGERS = 30;

export function Doubts({ term: { doubts, rows, absent, hasList } }: { term: ClassResults }): ReactElement | null {
  const texts = useTexts(classTexts);
  const answers = useReports((reports) => reports.answers);
  const people = [...absent, ...rows];
  const entries = new Map(people.flatMap((person) => person.entries).map((entry) => [entry.id, entry]));
  const members = people.filter(({ member }) => member);
  const inDoubt = new Set(doubts.flatMap((doubt) => doubt.entries));
  const strangers = rows.filter((row) => hasList && !row.member && !row.entries.some((entry) => inDoubt.has(entry)));
  const given = answers.filter(({ ids }) => ids.every((id) => entries.has(id)));
  if (!doubts.length && !strangers.length && !given.length) return null;

  const describe = ({ label, email, member }: Entry): string => {
    const name = withAddress({ name: label, email });
    return member ? texts.onList({ name }) : name;
  };
  const pairOf = ({ ids, isSame }: Answer): string =>
    ids
      .flatMap((id) => entries.get(id) ?? [])
      .map(describe)
      .join(isSame ? ' = ' : ' ≠ ');
  const assign = (stranger: Entry, id: string): void => {
    const member = entries.get(id);
    if (member) answer(stranger, member, true);
  };
  return (
    <Section title={texts.whoIsWho}>
      <ul className="doubts">
        {doubts.map(({ entries: [a, b], reason }) => (
          <li key={a.id + b.id} className="field">
            <p>
              {texts.oneStudent({ first: describe(a), second: describe(b) })}{' '}
              <span className="aside">{texts.doubts[reason]}</span>
            </p>
            <div className="row">
              <button type="button" className="button" onClick={() => answer(a, b, true)}>
                {texts.same}
              </button>
              <button type="button" className="button" onClick={() => answer(a, b, false)}>
                {texts.different}
              </button>
            </div>
          </li>
        ))}
        {strangers.slice(0, MOST_STRANGERS).map((stranger) => (
          <li key={stranger.id}>
            <label className="field">
              {texts.stranger({ name: describe(stranger) })}
              <select value="" onChange={({ target }) => assign(stranger, target.value)}>
                <option value="">{texts.nobody}</option>
                {members.map(({ id, label, email }) => (
                  <option key={id} value={id}>
                    {withAddress({ name: label, email })}
                  </option>
                ))}
              </select>
            </label>
          </li>
        ))}
      </ul>
      {given.length > 0 && (
        <details>
          <summary>{texts.answers({ count: given.length })}</summary>
          <ul className="doubts">
            {given.map((one) => (
              <li key={String(one.ids)} className="field">
                <p>{pairOf(one)}</p>
                <button
                  type="button"
                  className="button"
                  onClick={() => setAnswers(answers.filter((other) => other !== one))}
                >
                  {texts.takeBack}
                </button>
              </li>
            ))}
          </ul>
        </details>
      )}
    </Section>
  );
}
