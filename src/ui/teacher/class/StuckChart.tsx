/** For each mission, a bar of the students who passed it and of those who did not get past it. */
import type { ReactElement } from 'react';
import type { ClassResults } from '../../../reports/class.ts';
import { useSlipTitle } from '../../handing-in/slip-titles.ts';
import { useTexts } from '../../language/texts.ts';
import { Section } from '../Section.tsx';
import { classTexts } from './texts.ts';

const CAUSES_SHOWN = 3;

export function StuckChart({ results: { rows, missions } }: { results: ClassResults }): ReactElement {
  const texts = useTexts(classTexts);
  const slipTitle = useSlipTitle();
  const share = (count: number): { width: string } => ({ width: `${(100 * count) / rows.length}%` });
  const reached = missions.slice(
    0,
    missions.findLastIndex(({ id }) => rows.some(({ results }) => results.has(id))) + 1,
  );
  return (
    <Section title={texts.stuck}>
      <ol className="stuck-chart">
        {reached.map(({ id, title, passed, stuck, failedChecks, hints, undos, reasons, slips }, index) => (
          <li key={id}>
            <span>{`${index + 1}. ${title}`}</span>
            <span className="stuck-bar" aria-hidden="true">
              <span className="stuck-passed" style={share(passed)} />
              <span className="stuck-stuck" style={share(stuck)} />
            </span>
            <span className="aside">
              {stuck > 0 && <strong>{texts.stuckCount({ count: stuck })} · </strong>}
              {texts.missionSummary({ passed, failed: failedChecks, hints, undos })}
            </span>
            {reasons.length + slips.length > 0 && (
              <div className="aside stuck-why">
                {reasons.slice(0, CAUSES_SHOWN).map(({ name, students }) => (
                  <p key={name}>{texts.reason({ count: students, text: name })}</p>
                ))}
                {slips.slice(0, CAUSES_SHOWN).map(({ name, students }) => (
                  <p key={name}>{texts.slip({ count: students, text: slipTitle(name) })}</p>
                ))}
              </div>
            )}
          </li>
        ))}
      </ol>
    </Section>
  );
}
