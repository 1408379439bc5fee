/** The languages of the page, each under its own name. */
export const LANGUAGE_NAMES = { en: 'English', fr: 'Français', it: 'Italiano' } as const;

export type Language = keyof typeof LANGUAGE_NAMES;

export const LANGUAGES = Object.keys(LANGUAGE_NAMES) as Language[];

/** The first of some language tags, such as `fr-CA`, that the page speaks. */
export function chooseLanguage(tags: readonly string[]): Language {
  const known = tags.map((tag) => LANGUAGES.find((language) => language === tag.toLowerCase().split('-')[0]));
  return known.find((language) => language !== undefined) ?? 'en';
}

/** A pack may speak languages that the page does not: those go by their code. */
export function languageName(code: string): string {
  const known = LANGUAGES.find((language) => language === code);
  return known ? LANGUAGE_NAMES[known] : code;
}
