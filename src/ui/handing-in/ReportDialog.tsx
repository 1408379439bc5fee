/** Shows students the very file that they hand in, and lets them correct the name on it. */
import { type ReactElement, useEffect, useState } from 'react';
import { decode } from '../../base/text.ts';
import type { Passport } from '../../game/state/options.ts';
import { ReportContent } from '../../game/state/report-file.ts';
import { duration, studyReport } from '../../reports/results.ts';
import { useTexts } from '../language/texts.ts';
import { useSaving } from '../saves/saving.ts';
import { saveTexts } from '../saves/texts.ts';
import { send, session } from '../session/session.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { CorrectionForm } from './CorrectionForm.tsx';
import { useSlipTitle } from './slip-titles.ts';
import { handInTexts } from './texts.ts';
import './report.css';

const signature = ({ name, email }: Passport): string => [name, email].filter(Boolean).join(' · ');

function Missions({ content }: { content: ReportContent }): ReactElement {
  const texts = useTexts(handInTexts);
  const slipTitle = useSlipTitle();
  const { results } = studyReport({ ...content, edited: false });
  return (
    <ol className="report-missions">
      {content.missions.map(({ id, title, reasons = {}, slips = {}, undos = 0 }) => {
        const result = results.get(id);
        if (!result) return null;
        const noted = [
          ...Object.entries(reasons),
          ...Object.entries(slips).map(([kind, count]) => [slipTitle(kind), count] as const),
        ];
        return (
          <li key={id}>
            <strong>{`${title} · ${texts.statuses[result.status]}`}</strong>
            <p className="aside">{texts.counts({ ...result, undos, time: duration(result.seconds) })}</p>
            {noted.map(([text, count]) => (
              <p key={text} className="aside">{`${count} × ${text}`}</p>
            ))}
          </li>
        );
      })}
    </ol>
  );
}

export default function ReportDialog({
  correcting,
  onClose,
}: {
  correcting: boolean;
  onClose: () => void;
}): ReactElement {
  const texts = useTexts(handInTexts);
  const { report: download } = useTexts(saveTexts);
  const [file, setFile] = useState<string>();
  const [isCorrecting, setCorrecting] = useState(correcting);
  useEffect(() => {
    send({ type: 'preview-report' });
    return session.on('report', (report) => report.type === 'report-preview' && setFile(decode(report.bytes)));
  }, []);
  const content = file === undefined ? undefined : ReportContent.parse(JSON.parse(file));
  const correct = (passport?: Passport): void => {
    setCorrecting(false);
    if (!passport) return;
    send({ type: 'correct-passport', passport });
    send({ type: 'preview-report' });
    useSaving.setState({ corrected: passport });
  };
  return (
    <Dialog title={texts.title} onClose={onClose}>
      {!content && <progress aria-label={texts.title} />}
      {content && isCorrecting && <CorrectionForm passport={content.passport} onDone={correct} />}
      {content && !isCorrecting && (
        <div className="game-actions report">
          <div>
            <h3>{content.passport ? signature(content.passport) : texts.anonymous}</h3>
            <p>{content.title}</p>
            {content.corrections && (
              <p className="aside">{texts.corrected({ names: content.corrections.map(signature).join('; ') })}</p>
            )}
          </div>
          <div className="row">
            <button type="button" className="button button-main" onClick={() => send({ type: 'report' })}>
              {download}
            </button>
            <button type="button" className="button" onClick={() => setCorrecting(true)}>
              {texts.correct}
            </button>
          </div>
          <p className="aside">{texts.about}</p>
          <Missions content={content} />
          <details>
            <summary>{texts.wholeFile}</summary>
            <pre>{file}</pre>
          </details>
        </div>
      )}
    </Dialog>
  );
}
