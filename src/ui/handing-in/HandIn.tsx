/** The student's ways to their report. What shows it is only loaded when asked for. */
import { type ReactElement, Suspense, useState } from 'react';
import { useTexts } from '../language/texts.ts';
import { saveTexts } from '../saves/texts.ts';
import { send } from '../session/session.ts';
import { Guard } from '../widgets/Guard.tsx';
import { lazyPart } from '../widgets/lazy-part.tsx';
import { handInTexts } from './texts.ts';

const ReportDialog = lazyPart(() => import('./ReportDialog.tsx'));

/** `correcting` opens the report at the form for the student's name. */
export function ReadReport({ correcting = false }: { correcting?: boolean }): ReactElement {
  const texts = useTexts(handInTexts);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        {correcting ? texts.correct : texts.read}
      </button>
      {isOpen && (
        <Guard>
          <Suspense>
            <ReportDialog correcting={correcting} onClose={() => setOpen(false)} />
          </Suspense>
        </Guard>
      )}
    </>
  );
}

export function HandIn(): ReactElement {
  const texts = useTexts(handInTexts);
  return (
    <div className="notice hand-in">
      <p>{texts.handIn}</p>
      <div className="row">
        <button type="button" className="button button-main" onClick={() => send({ type: 'report' })}>
          {useTexts(saveTexts).report}
        </button>
        <ReadReport />
      </div>
    </div>
  );
}
