/** Each subject keeps its words in a `texts.ts` of its own. The compiler holds every language to the English keys. */
import { usePreferences } from '../preferences/store.ts';
import { chooseLanguage, type Language } from './languages.ts';

type Translations<Texts> = Readonly<Record<Language, Texts>>;

export function defineTexts<Texts>(texts: { en: Texts } & Translations<NoInfer<Texts>>): Translations<Texts> {
  return texts;
}

export function currentLanguage(): Language {
  return usePreferences.getState().language ?? chooseLanguage(navigator.languages);
}

export function useLanguage(): Language {
  return usePreferences(currentLanguage);
}

export function useTexts<Texts>(translations: Translations<Texts>): Texts {
  return translations[useLanguage()];
}
