/** One student's games, event by event. */
import type { ReactElement } from 'react';
import { groupBy } from '../../../base/group-by.ts';
import { tagOf } from '../../../base/languages.ts';
import type { LogEntry } from '../../../game/state/log.ts';
import type { Row } from '../../../reports/class.ts';
import type { Student } from '../../../reports/results.ts';
import { useLanguage, useTexts } from '../../language/texts.ts';
import { Dialog } from '../../widgets/Dialog.tsx';
import { classTexts } from './texts.ts';

/** A mission starts again after each failed check or reset, which is not news. */
function isRestart({ action, mission }: LogEntry, before: LogEntry | undefined): boolean {
  return action === 'START' && before?.mission === mission && ['CHECK_OOPS', 'RESET'].includes(before?.action ?? '');
}

/** The reports of one game repeat each other's events, and may have parted ways on two computers. */
function eventsOf(reports: readonly Student[]): LogEntry[] {
  const all = reports.flatMap(({ timeline }) =>
    timeline.filter((entry, index) => entry.mission && !isRestart(entry, timeline[index - 1])),
  );
  return [...new Map(all.map((entry) => [entry.sum, entry])).values()].sort((a, b) => a.time - b.time);
}

function Game({ reports }: { reports: readonly Student[] }): ReactElement {
  const texts = useTexts(classTexts);
  const language = tagOf(useLanguage());
  const when = (milliseconds: number): string =>
    new Date(milliseconds).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'medium' });
  const titles = new Map(reports.flatMap(({ report }) => report.missions).map(({ id, title }) => [id, title]));
  const words = new Map(Object.entries(texts.actions));
  const { title, madeAt = 0 } = reports.at(-1)?.report ?? {};
  return (
    <>
      <h3 className="timeline-game">{[title, texts.madeAt({ when: when(madeAt) })].filter(Boolean).join(' · ')}</h3>
      <ol className="timeline">
        {eventsOf(reports).map(({ time, mission = '', action }, index) => (
          <li key={index} data-action={action}>
            <span className="aside">{when(time * 1000)}</span>
            <span>{titles.get(mission) ?? mission}</span>
            <strong>{action.endsWith(':AUTH_FAILURE') ? texts.wrongPassword : (words.get(action) ?? action)}</strong>
          </li>
        ))}
      </ol>
    </>
  );
}

export function Timeline({ row, onClose }: { row: Row; onClose: () => void }): ReactElement {
  const texts = useTexts(classTexts);
  const about = [
    row.email,
    texts.reportsRead({ count: row.reports.length }),
    row.formerly.length > 0 && texts.corrected({ names: row.formerly.join(', ') }),
  ];
  return (
    <Dialog wide title={row.label} onClose={onClose}>
      <p className="aside timeline-about">{about.filter(Boolean).join(' · ')}</p>
      {[...groupBy(row.reports, ({ report }) => report.uid)].map(([uid, reports]) => (
        <Game key={uid} reports={reports} />
      ))}
    </Dialog>
  );
}
