/** The settings of a lesson. */
import type { ReactElement } from 'react';
import { LINK_LIMITS } from '../../../lessons/settings.ts';
import { languageName, LANGUAGES } from '../../language/languages.ts';
import { useTexts } from '../../language/texts.ts';
import { Section } from '../Section.tsx';
import { changeSettings, typePassword, useLesson } from './store.ts';
import { builderTexts } from './texts.ts';

const TIME_FACTORS = [1, 1.5, 2, 3, 5, LINK_LIMITS.timeFactor];

function PasswordField(): ReactElement {
  const texts = useTexts(builderTexts);
  const isSet = useLesson(({ settings }) => settings.password !== undefined);
  const typed = useLesson((lesson) => lesson.typedPassword);
  return (
    <div>
      <label className="field">
        {texts.password}
        <input
          value={typed ?? ''}
          placeholder={isSet && typed === undefined ? texts.passwordKept : 'gsh'}
          onChange={({ target }) => typePassword(target.value)}
          autoComplete="off"
          spellCheck={false}
        />
      </label>
      <p className="aside">{texts.aboutPassword}</p>
    </div>
  );
}

export function Rules(): ReactElement {
  const texts = useTexts(builderTexts);
  const settings = useLesson((lesson) => lesson.settings);
  const { title = '', language = '', timeFactor = 1 } = settings;
  const switches = { passport: false, freeSkipping: false, hints: true, coach: true, undo: true, xray: true };
  return (
    <Section title={texts.rules}>
      <label className="field">
        {texts.lessonTitle}
        <input
          value={title}
          maxLength={LINK_LIMITS.titleLength}
          onChange={({ target }) => changeSettings({ title: target.value })}
        />
      </label>
      <label className="field">
        {texts.language}
        <select value={language} onChange={({ target }) => changeSettings({ language: target.value })}>
          {[...new Set(['', ...LANGUAGES, language])].map((code) => (
            <option key={code} value={code}>
              {languageName(code) || texts.studentsLanguage}
            </option>
          ))}
        </select>
      </label>
      {(Object.keys(switches) as (keyof typeof switches)[]).map((name) => (
        <label key={name} className="field">
          {texts[name]}
          <input
            type="checkbox"
            checked={settings[name] ?? switches[name]}
            onChange={({ target }) => changeSettings({ [name]: target.checked })}
          />
        </label>
      ))}
      <label className="field">
        {texts.extraTime}
        <select value={timeFactor} onChange={({ target }) => changeSettings({ timeFactor: Number(target.value) })}>
          {[...new Set([...TIME_FACTORS, timeFactor])].map((factor) => (
            <option key={factor} value={factor}>{`× ${factor}`}</option>
          ))}
        </select>
      </label>
      <PasswordField />
    </Section>
  );
}
