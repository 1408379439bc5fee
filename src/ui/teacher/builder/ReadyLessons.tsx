/** The lessons that come with the pack: each folder of its `lessons` has an index and a title. */
import { type ReactElement, useMemo } from 'react';
import { languageChain } from '../../../base/languages.ts';
import { type MissionDetails, readChapter, readDetails } from '../../../packs/metadata.ts';
import { listNames, type Pack } from '../../../packs/pack.ts';
import { Estimate } from '../../journey/Estimate.tsx';
import { useLanguage, useTexts } from '../../language/texts.ts';
import { Section } from '../Section.tsx';
import { missionsOf, takeReadyLesson, useLesson } from './store.ts';
import { builderTexts } from './texts.ts';

const FOLDER = 'lessons';

interface ReadyLesson {
  readonly id: string;
  readonly title: string;
  readonly missions: readonly string[];
  readonly details: readonly MissionDetails[];
}

function listLessons(pack: Pack, languages: readonly string[]): ReadyLesson[] {
  return listNames(pack, FOLDER)
    .map((name) => `${FOLDER}/${name}`)
    .map((id) => ({ ...readChapter(pack, id, languages), missions: missionsOf(pack, [id]) }))
    .filter(({ missions }) => missions.length > 1)
    .map((lesson) => ({ ...lesson, details: lesson.missions.map((id) => readDetails(pack, id, languages)) }));
}

export function ReadyLessons({ pack }: { pack: Pack }): ReactElement | null {
  const texts = useTexts(builderTexts);
  const language = useLanguage();
  const chosen = useLesson((lesson) => lesson.missions.join());
  const lessons = useMemo(() => listLessons(pack, languageChain([language])), [pack, language]);
  if (!lessons.length) return null;
  const titles = lessons.map(({ title }) => title);
  return (
    <Section title={texts.ready}>
      <div className="ready-lessons">
        {lessons.map(({ id, title, missions, details }) => (
          <button
            key={id}
            type="button"
            className="button"
            aria-pressed={missions.join() === chosen}
            onClick={() => takeReadyLesson(title, missions, titles)}
          >
            {title}{' '}
            <span className="aside">
              <Estimate missions={details} />
            </span>
          </button>
        ))}
      </div>
    </Section>
  );
}
