/** The lessons made in this browser, to take up again. */
import { type ReactElement, useState } from 'react';
import { tagOf } from '../../../base/languages.ts';
import { lessonId } from '../../../lessons/identity.ts';
import { useLanguage, useTexts } from '../../language/texts.ts';
import { IconButton } from '../../widgets/IconButton.tsx';
import { Failure } from '../Failure.tsx';
import { Section } from '../Section.tsx';
import { forgetLesson, useMade } from './drafts.ts';
import { draftLink, reopen, startLesson, useLesson } from './store.ts';
import { builderTexts } from './texts.ts';

export function MadeLessons(): ReactElement | null {
  const texts = useTexts(builderTexts);
  const language = tagOf(useLanguage());
  const lessons = useMade((made) => made.lessons);
  const current = useLesson((lesson) => lessonId(draftLink(lesson).settings));
  const [failure, setFailure] = useState('');
  if (!lessons.length) return null;
  return (
    <Section title={texts.made}>
      <ul className="made-lessons">
        {lessons.map(({ settings, changedAt }) => {
          const [id, title] = [lessonId(settings), settings.title ?? texts.untitled];
          const day = new Date(changedAt).toLocaleDateString(language, { dateStyle: 'medium' });
          const count = settings.missions?.length;
          const open = (): void =>
            void reopen({ settings }).then(
              () => setFailure(''),
              (error: Error) => setFailure(error.message),
            );
          return (
            <li key={id}>
              <button type="button" className="button" aria-current={id === current} onClick={open}>
                {title}
              </button>
              <span className="aside">{count ? `${texts.missionCount({ count })} · ${day}` : day}</span>
              {id !== current && (
                <IconButton icon="close" label={texts.forget({ title })} onClick={() => forgetLesson(settings)} />
              )}
            </li>
          );
        })}
      </ul>
      <Failure text={failure} />
      <div className="field">
        <p className="aside">{texts.aboutMade}</p>
        <button type="button" className="button" onClick={startLesson}>
          {texts.startAnother}
        </button>
      </div>
    </Section>
  );
}
