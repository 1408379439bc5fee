/** The lesson's missions in their order of play. They move by dragging, or by their two arrows. */
import { type ReactElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { languageChain } from '../../../base/languages.ts';
import { missingPredecessors } from '../../../lessons/warnings.ts';
import { readDetails } from '../../../packs/metadata.ts';
import type { Pack } from '../../../packs/pack.ts';
import { Icon } from '../../art/Icon.tsx';
import { Estimate } from '../../journey/Estimate.tsx';
import { useLanguage, useTexts } from '../../language/texts.ts';
import { IconButton } from '../../widgets/IconButton.tsx';
import { Section } from '../Section.tsx';
import { usePackCheck } from './pack-check.ts';
import { choose, move, useLesson } from './store.ts';
import { builderTexts } from './texts.ts';

export function ChosenList({ pack }: { pack: Pack }): ReactElement {
  const texts = useTexts(builderTexts);
  const languages = languageChain([useLanguage()]);
  const missions = useLesson((lesson) => lesson.missions);
  const problems = usePackCheck((check) => check.problems);
  const [dragged, drag] = useState<string>();
  const [announcement, announce] = useState('');
  const titleOf = (id: string): string => readDetails(pack, id, languages).title;
  const missing = missingPredecessors(pack, missions);
  const warningsOf = (id: string): Set<string> =>
    new Set([
      ...(missing.get(id) ?? []).map((needed) => texts.needsBefore({ title: titleOf(needed) })),
      ...(problems ?? [])
        .filter(({ file, severity }) => severity === 'error' && file.startsWith(`${id}/`))
        .map(({ message }) => message),
    ]);

  const step = (id: string, position: number): void => {
    if (position < 0 || position >= missions.length) return;
    // A row that is moved in the document loses the focus.
    const button = document.activeElement;
    flushSync(() => move(id, position));
    if (button instanceof HTMLElement) button.focus();
    announce(texts.movedTo({ title: titleOf(id), position: position + 1 }));
  };

  return (
    <Section title={texts.order}>
      {missions.length === 0 && <p className="aside">{texts.noneChosen}</p>}
      {missions.length > 0 && (
        <p className="aside">
          <Estimate missions={missions.map((id) => readDetails(pack, id, languages))} />
        </p>
      )}
      <ol className="chosen">
        {missions.map((id, index) => (
          <li
            key={id}
            draggable
            data-dragged={id === dragged}
            onDragStart={() => drag(id)}
            onDragEnd={() => drag(undefined)}
            onDragOver={(event) => dragged && event.preventDefault()}
            onDrop={() => dragged && move(dragged, index)}
          >
            <Icon name="grip" />
            <span className="chosen-title">{`${index + 1}. ${titleOf(id)}`}</span>
            <IconButton icon="up" label={texts.moveUp({ title: titleOf(id) })} onClick={() => step(id, index - 1)} />
            <IconButton
              icon="down"
              label={texts.moveDown({ title: titleOf(id) })}
              onClick={() => step(id, index + 1)}
            />
            <IconButton icon="close" label={texts.remove({ title: titleOf(id) })} onClick={() => choose([id], false)} />
            {[...warningsOf(id)].map((warning) => (
              <p key={warning} className="notice">
                {warning}
              </p>
            ))}
          </li>
        ))}
      </ol>
      <p className="visually-hidden" role="status">
        {announcement}
      </p>
    </Section>
  );
}
