/** Asks whether a lesson that students may have begun is being edited, or copied. */
import type { ReactElement } from 'react';
import { useTexts } from '../../language/texts.ts';
import { answerLineage, useLesson } from './store.ts';
import { builderTexts } from './texts.ts';

export function SameOrNew(): ReactElement | null {
  const texts = useTexts(builderTexts);
  const { origin, answer } = useLesson((lesson) => lesson.lineage);
  if (!origin) return null;
  return (
    <fieldset className="sharing">
      <legend>
        <strong>{texts.sameOrNew({ title: origin.title ?? texts.untitled })}</strong>
      </legend>
      {(['same', 'new'] as const).map((choice) => (
        <label key={choice}>
          <input type="radio" name="lineage" checked={answer === choice} onChange={() => answerLineage(choice)} />
          {texts.lineage[choice]}
        </label>
      ))}
    </fieldset>
  );
}
