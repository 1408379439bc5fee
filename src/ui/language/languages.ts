/** The languages of the page: English, and one for each file of `locales/`. */
import offered from 'virtual:shellkeep-languages';
import { baseOf, ENGLISH, firstAvailable, languageChain } from '../../base/languages.ts';

export const LANGUAGES = offered.map(({ language }) => language);

/** The first of some language tags, such as `fr-CA`, that the page speaks. */
export function chooseLanguage(tags: readonly string[]): string {
  const spoken = (wanted: string): string | undefined =>
    LANGUAGES.includes(wanted) ? wanted : LANGUAGES.find((language) => baseOf(language) === wanted);
  return firstAvailable(languageChain(tags), spoken) ?? ENGLISH;
}

/** A pack may speak languages that the page does not: those go by their code. */
export function languageName(code: string): string {
  return offered.find(({ language }) => language === code)?.name ?? code;
}
