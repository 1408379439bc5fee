/** Brings a `.po` file into step with the source. Translations stay for as long as their English does. */
import { createItem, getPluralFormsHeader, parsePluralForms, parsePo, type PoFile, stringifyPo } from 'pofile-ts';
import { tagOf } from '../../src/base/languages.ts';
import { keyOf } from '../../src/base/words.ts';
import type { Entry } from './extract.ts';

const HEADERS = {
  'Project-Id-Version': 'Shellkeep',
  'MIME-Version': '1.0',
  'Content-Type': 'text/plain; charset=UTF-8',
  'Content-Transfer-Encoding': '8bit',
};
/** Poedit and Weblate then check the `{name}` marks themselves. */
const BRACES = 'python-brace-format';

/** Without a language, this makes the template. */
export function merge(entries: readonly Entry[], existing: string, language?: string): PoFile {
  const po = parsePo(existing);
  const own = language && { Language: language, 'Plural-Forms': getPluralFormsHeader(tagOf(language)) };
  const given = Object.entries(po.headers).filter(([, value]) => value);
  const headers = { ...HEADERS, ...own, ...Object.fromEntries(given) };
  const nplurals = Number(parsePluralForms(headers['Plural-Forms']).nplurals ?? 2);
  const before = new Map(po.items.map((item) => [keyOf(item.msgctxt ?? '', item.msgid), item]));
  const items = entries.map(({ subject, english, plural, notes, files }) => {
    const old = before.get(keyOf(subject, english));
    return Object.assign(createItem({ nplurals }), {
      msgctxt: subject || null,
      msgid: english,
      msgid_plural: plural ?? null,
      msgstr: Array.from({ length: plural ? nplurals : 1 }, (_, form) => old?.msgstr[form] ?? ''),
      comments: old?.comments ?? [],
      extractedComments: [...notes],
      references: [...files],
      flags: { ...(old?.flags.fuzzy && { fuzzy: true }), ...((plural ?? english).includes('{') && { [BRACES]: true }) },
    });
  });
  return { ...po, headers, headerOrder: Object.keys(headers), items };
}

export function writePo(po: PoFile): string {
  return `${stringifyPo(po).trimEnd()}\n`;
}
