/** Chooses the language of the page. */
import type { ReactElement } from 'react';
import { tagOf } from '../../base/languages.ts';
import { prefer } from '../preferences/store.ts';
import { preferenceTexts } from '../preferences/texts.ts';
import { chooseLanguage, languageName, LANGUAGES } from './languages.ts';
import { useLanguage, useTexts } from './texts.ts';

/** It goes inside a label. */
export function LanguageSelect(): ReactElement {
  return (
    <select value={useLanguage()} onChange={({ target }) => prefer({ language: chooseLanguage([target.value]) })}>
      {LANGUAGES.map((language) => (
        <option key={language} value={language} lang={tagOf(language)}>
          {languageName(language)}
        </option>
      ))}
    </select>
  );
}

export function LanguageField(): ReactElement {
  return (
    <label className="field">
      {useTexts(preferenceTexts).language}
      <LanguageSelect />
    </label>
  );
}
