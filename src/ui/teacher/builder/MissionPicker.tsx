/** The missions on offer, by chapter. */
import { type ReactElement, useMemo, useState } from 'react';
import { languageChain } from '../../../base/languages.ts';
import { type MissionDetails, readDetails } from '../../../packs/metadata.ts';
import { isFile, type Pack } from '../../../packs/pack.ts';
import { Translations } from '../../../packs/translations.ts';
import { parseBlocks } from '../../goal/blocks.ts';
import { PackText } from '../../goal/PackText.tsx';
import { useLanguage, useTexts } from '../../language/texts.ts';
import { Dialog } from '../../widgets/Dialog.tsx';
import { IconButton } from '../../widgets/IconButton.tsx';
import { Section } from '../Section.tsx';
import { choose, missionsOf, useLesson } from './store.ts';
import { builderTexts } from './texts.ts';

type Offer = MissionDetails & { readonly id: string };

function GoalPreview({ pack, mission, onClose }: { pack: Pack; mission: Offer; onClose: () => void }): ReactElement {
  const texts = useTexts(builderTexts);
  const goal = new Translations(pack).text(languageChain([useLanguage()]), mission.id, 'goal');
  return (
    <Dialog title={mission.title} onClose={onClose}>
      {isFile(pack, `${mission.id}/goal.sh`) && <p className="notice">{texts.goalIsComputed}</p>}
      <PackText blocks={parseBlocks(goal ?? '')} />
    </Dialog>
  );
}

function Chapter({
  offers,
  isOpen,
  onPreview,
}: {
  offers: Offer[];
  isOpen: boolean;
  onPreview: (offer: Offer) => void;
}): ReactElement {
  const texts = useTexts(builderTexts);
  const chosen = useLesson((lesson) => lesson.missions);
  const ids = offers.map(({ id }) => id);
  const count = ids.filter((id) => chosen.includes(id)).length;
  const title = offers[0]?.chapter.title || texts.missions;
  return (
    <li className="offered-chapter">
      <input
        type="checkbox"
        aria-label={texts.wholeChapter({ title })}
        checked={count === ids.length}
        ref={(box) => void (box && (box.indeterminate = count > 0 && count < ids.length))}
        onChange={({ target }) => choose(ids, target.checked)}
      />
      <details open={isOpen}>
        <summary>
          <strong>{title}</strong>
          <span className="aside">{`${count}/${ids.length}`}</span>
        </summary>
        <ul>
          {offers.map((offer) => (
            <li key={offer.id} className="offered-mission">
              <label>
                <input
                  type="checkbox"
                  checked={chosen.includes(offer.id)}
                  onChange={({ target }) => choose([offer.id], target.checked)}
                />
                <span>
                  {offer.title}{' '}
                  {offer.commands.map((command) => (
                    <code key={command}>{command}</code>
                  ))}
                </span>
              </label>
              <IconButton icon="goal" label={texts.preview({ title: offer.title })} onClick={() => onPreview(offer)} />
            </li>
          ))}
        </ul>
      </details>
    </li>
  );
}

export function MissionPicker({ pack }: { pack: Pack }): ReactElement {
  const texts = useTexts(builderTexts);
  const language = useLanguage();
  const offers = useMemo(
    () => missionsOf(pack).map((id) => ({ id, ...readDetails(pack, id, languageChain([language])) })),
    [pack, language],
  );
  const [skill, setSkill] = useState('');
  const [previewed, preview] = useState<Offer>();
  const skills = [...new Set(offers.flatMap((offer) => offer.skills))].sort();
  const isFiltered = skills.includes(skill);
  const shown = offers.filter((offer) => !isFiltered || offer.skills.includes(skill));
  const chapters = [...new Set(shown.map(({ chapter }) => chapter.id))];
  return (
    <Section title={texts.pick}>
      <label className="field">
        {texts.skill}
        <select value={skill} onChange={({ target }) => setSkill(target.value)}>
          <option value="">{texts.allSkills}</option>
          {skills.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <ul>
        {chapters.map((id, index) => (
          <Chapter
            key={id}
            offers={shown.filter(({ chapter }) => chapter.id === id)}
            isOpen={isFiltered || index === 0}
            onPreview={preview}
          />
        ))}
      </ul>
      {previewed && <GoalPreview pack={pack} mission={previewed} onClose={() => preview(undefined)} />}
    </Section>
  );
}
