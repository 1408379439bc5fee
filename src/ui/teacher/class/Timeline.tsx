/** One student's log, event by event. */
import type { ReactElement } from 'react';
import { tagOf } from '../../../base/languages.ts';
import type { LogEntry } from '../../../game/state/log.ts';
import type { Row } from '../../../reports/class.ts';
import { useLanguage, useTexts } from '../../language/texts.ts';
import { Dialog } from '../../widgets/Dialog.tsx';
import { classTexts } from './texts.ts';

/** A mission starts again after each failed check or reset, which is not news. */
function isRestart({ action, mission }: LogEntry, before: LogEntry | undefined): boolean {
  return action === 'START' && before?.mission === mission && ['CHECK_OOPS', 'RESET'].includes(before?.action ?? '');
}

export function Timeline({ row, onClose }: { row: Row; onClose: () => void }): ReactElement {
  const texts = useTexts(classTexts);
  const language = tagOf(useLanguage());
  const when = (milliseconds: number): string =>
    new Date(milliseconds).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'medium' });
  const titles = new Map(row.report.missions.map(({ id, title }) => [id, title]));
  const words = new Map(Object.entries(texts.actions));
  const events = row.timeline.filter((entry, index) => entry.mission && !isRestart(entry, row.timeline[index - 1]));
  return (
    <Dialog wide title={row.label} onClose={onClose}>
      <p className="aside timeline-about">
        {[
          row.email,
          row.report.title,
          texts.madeAt({ when: when(row.report.madeAt) }),
          row.replaces > 0 && texts.replaces({ count: row.replaces }),
        ]
          .filter(Boolean)
          .join(' · ')}
      </p>
      <ol className="timeline">
        {events.map(({ time, mission = '', action }, index) => (
          <li key={index} data-action={action}>
            <span className="aside">{when(time * 1000)}</span>
            <span>{titles.get(mission) ?? mission}</span>
            <strong>{action.endsWith(':AUTH_FAILURE') ? texts.wrongPassword : (words.get(action) ?? action)}</strong>
          </li>
        ))}
      </ol>
    </Dialog>
  );
}
