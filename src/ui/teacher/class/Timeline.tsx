/** One student's log, event by event. */
import type { ReactElement } from 'react';
import type { Row } from '../../../reports/class.ts';
import { useLanguage, useTexts } from '../../language/texts.ts';
import { Dialog } from '../../widgets/Dialog.tsx';
import { classTexts } from './texts.ts';

export function Timeline({ row, onClose }: { row: Row; onClose: () => void }): ReactElement {
  const texts = useTexts(classTexts);
  const language = useLanguage();
  const when = (milliseconds: number): string =>
    new Date(milliseconds).toLocaleString(language, { dateStyle: 'short', timeStyle: 'medium' });
  const titles = new Map(row.report.missions.map(({ id, title }) => [id, title]));
  const words = new Map(Object.entries(texts.actions));
  // A mission starts again after each failed check, which is not news.
  const events = row.timeline.filter(
    ({ action, mission }, index) => mission && (action !== 'START' || row.timeline[index - 1]?.action !== 'CHECK_OOPS'),
  );
  return (
    <Dialog wide title={row.label} onClose={onClose}>
      <p className="aside">
        {[
          row.email,
          row.report.title,
          texts.madeAt(when(row.report.madeAt)),
          row.replaces > 0 && texts.replaces(row.replaces),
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
