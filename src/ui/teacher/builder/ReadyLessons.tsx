/** The lessons that come with the pack: each folder of its `lessons` has an index and a title. */
import type { ReactElement } from 'react';
import { languageChain } from '../../../base/languages.ts';
import { readChapter, readDetails } from '../../../packs/metadata.ts';
import { listNames, type Pack } from '../../../packs/pack.ts';
import { Estimate } from '../../journey/Estimate.tsx';
import { useLanguage, useTexts } from '../../language/texts.ts';
import { Section } from '../Section.tsx';
import { missionsOf, takeReadyLesson, useLesson } from './store.ts';
import { builderTexts } from './texts.ts';

const FOLDER = 'lessons';

export function ReadyLessons({ pack }: { pack: Pack }): ReactElement | null {
  const texts = useTexts(builderTexts);
  const languages = languageChain([useLanguage()]);
  const chosen = useLesson((lesson) => lesson.missions.join());
  const lessons = listNames(pack, FOLDER)
    .map((name) => `${FOLDER}/${name}`)
    .map((id) => ({ ...readChapter(pack, id, languages), missions: missionsOf(pack, [id]) }))
    .filter(({ missions }) => missions.length > 1);
  if (!lessons.length) return null;
  const titles = lessons.map(({ title }) => title);
  return (
    <Section title={texts.ready}>
      <div className="ready-lessons">
        {lessons.map(({ id, title, missions }) => (
          <button
            key={id}
            type="button"
            className="button"
            aria-pressed={missions.join() === chosen}
            onClick={() => takeReadyLesson(title, missions, titles)}
          >
            {title}{' '}
            <span className="aside">
              <Estimate missions={missions.map((mission) => readDetails(pack, mission, languages))} />
            </span>
          </button>
        ))}
      </div>
    </Section>
  );
}
