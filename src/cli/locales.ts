/** Reads the translations of the page and the engine: one `.po` file for each language, named after it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { getPluralFormsHeader, parsePluralForms, parsePo } from 'pofile-ts';
import { tagOf } from '../base/languages.ts';
import { decode } from '../base/text.ts';
import { keyOf, learn, PLURAL_SPAN, speak, type Words } from '../base/words.ts';
import { toPlainText } from '../packs/import/plain-text.ts';
import { ROOT } from './installation.ts';

/** SHELLKEEP_LOCALES names another folder. */
export const localesFolder = (): string => process.env.SHELLKEEP_LOCALES || join(ROOT, 'locales');

const CATALOGUE = /^([a-z]{2,3}(?:_[A-Za-z\d]+)?)\.po$/;
/** gettext's rules are arithmetic on `n`, which reads the same in JavaScript. Nothing else is run. */
const ARITHMETIC = /^(?:[\d\s%!=<>?:&|()+*-]|\bn\b)+$/;

export interface Locale {
  readonly language: string;
  /** In the language itself. */
  readonly name: string;
  readonly words: Words;
}

function formsOf(file: string, header: string): string {
  const rule = parsePluralForms(header).plural ?? '';
  try {
    if (ARITHMETIC.test(rule))
      return runInNewContext(`Array.from({ length: ${PLURAL_SPAN} }, (_, n) => Number(${rule})).join('')`) as string;
  } catch {
    // As below.
  }
  throw new Error(`${file}: the header Plural-Forms is not a rule of gettext's`);
}

function nameOf(language: string): string {
  const tag = tagOf(language);
  const [first = '', ...rest] = new Intl.DisplayNames([tag, 'en'], { type: 'language' }).of(tag) ?? language;
  return first.toLocaleUpperCase(tag) + rest.join('');
}

function readLocale(file: string, language: string): Locale {
  const { headers, items } = parsePo(decode(toPlainText(file, readFileSync(file))));
  const usable = items.filter(
    ({ msgid, msgstr, flags, obsolete }) => msgid && msgstr.some(Boolean) && !flags.fuzzy && !obsolete,
  );
  const texts = usable.map(({ msgctxt, msgid, msgid_plural, msgstr }) => [
    keyOf(msgctxt ?? '', msgid),
    msgid_plural ? msgstr : msgstr[0],
  ]);
  const forms = formsOf(file, headers['Plural-Forms'] || getPluralFormsHeader(tagOf(language)));
  return {
    language,
    name: headers['X-Language-Name'] || nameOf(language),
    words: { texts: Object.fromEntries(texts), forms },
  };
}

export function languagesIn(folder = localesFolder()): string[] {
  return readdirSync(folder)
    .flatMap((name) => CATALOGUE.exec(name)?.[1] ?? [])
    .sort();
}

export function readLocales(folder = localesFolder()): Locale[] {
  return languagesIn(folder).map((language) => readLocale(join(folder, `${language}.po`), language));
}

/** Makes these languages known to this thread, as far as there are files for them. */
export function learnLanguages(wanted: readonly string[], folder = localesFolder()): void {
  for (const language of languagesIn(folder))
    if (wanted.includes(language)) learn(language, readLocale(join(folder, `${language}.po`), language).words);
}

export function speakLanguages(chain: readonly string[]): void {
  learnLanguages(chain);
  speak(chain);
}
