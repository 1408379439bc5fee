/** What the linter and the tests say of the teacher's pack. */
import type { ReactElement } from 'react';
import { stripEscapes } from '../../../game/text/width.ts';
import { foldProblems } from '../../../packs/lint/summary.ts';
import { describeProblem } from '../../../packs/problem.ts';
import { useTexts } from '../../language/texts.ts';
import { checkPack, stopChecking, usePackCheck } from './pack-check.ts';
import { builderTexts } from './texts.ts';

const MOST_PROBLEMS_SHOWN = 200;

export function PackFindings(): ReactElement {
  const texts = useTexts(builderTexts);
  const { problems: all, results, busy, failure } = usePackCheck();
  const problems = all && foldProblems(all);
  const errors = problems?.filter(({ severity }) => severity === 'error') ?? [];
  const warnings = problems?.filter(({ severity }) => severity === 'warning') ?? [];
  const count = (wanted: string): number => results.filter(({ outcome }) => outcome === wanted).length;
  return (
    <>
      {problems && (
        <details className="findings" open={errors.length > 0}>
          <summary>{texts.problems({ errors: errors.length, warnings: warnings.length })}</summary>
          <ul tabIndex={0}>
            {[...errors, ...warnings].slice(0, MOST_PROBLEMS_SHOWN).map((problem, index) => (
              <li key={index} className={problem.severity === 'error' ? 'notice notice-bad' : 'notice'}>
                {describeProblem(problem)}
              </li>
            ))}
          </ul>
        </details>
      )}
      <div className="row">
        <button
          type="button"
          className="button"
          disabled={busy === 'lint'}
          onClick={() => (busy ? stopChecking() : checkPack('test'))}
        >
          {busy === 'test' ? texts.stopTests : texts.runTests}
        </button>
        <p role="status">
          {results.length > 0 &&
            texts.tested({ passed: count('passed'), failed: count('failed'), skipped: count('skipped') })}
        </p>
      </div>
      {busy && <progress aria-label={texts.runTests} />}
      {failure && <p className="notice notice-bad">{failure}</p>}
      {results
        .filter(({ outcome }) => outcome === 'failed')
        .map(({ id, reason, transcript }) => (
          <details key={id} className="findings notice notice-bad">
            <summary>{`${id}: ${reason}`}</summary>
            <pre>{stripEscapes(transcript)}</pre>
          </details>
        ))}
    </>
  );
}
