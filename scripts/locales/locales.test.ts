import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePo } from 'pofile-ts';
import { describe, expect, test } from 'vitest';
import { keyOf } from '../../src/base/words.ts';
import { ROOT } from '../../src/cli/installation.ts';
import { languagesIn } from '../../src/cli/locales.ts';
import { scratchFolder } from '../../tests/support/scratch.ts';
import { extract } from './extract.ts';
import { merge, writePo } from './merge.ts';

const entries = extract(ROOT);
const read = (name) => readFileSync(join(ROOT, 'locales', name), 'utf8');

/** What a translation must keep. */
const fixedParts = (text) =>
  [...new Set(text.match(/\{\w+\}|gsh (?:goal|check|hint|reset|hardreset|goto|skip|index|undo|help|HELP)\b/g))].sort();

test('the template is in step with the source: npm run locales', () => {
  expect(read('template.pot')).toBe(writePo(merge(entries, '')));
});

describe.each(languagesIn())('%s.po', (language) => {
  const items = parsePo(read(`${language}.po`)).items.filter(({ obsolete }) => !obsolete);

  test('has every text of the source, and no other', () => {
    const done = items.filter(({ msgstr, flags }) => msgstr.length && msgstr.every(Boolean) && !flags.fuzzy);
    const wanted = entries.map(({ subject, english }) => keyOf(subject, english)).sort();
    for (const some of [items, done])
      expect(some.map(({ msgctxt, msgid }) => keyOf(msgctxt ?? '', msgid)).sort()).toEqual(wanted);
  });

  test('has the values and commands of the English', () => {
    for (const { msgid, msgid_plural, msgstr } of items) {
      // A form that stands for one number alone may spell it out.
      const parts = (text) => fixedParts(msgid_plural ? `${text} {count}` : text);
      for (const form of msgstr) expect([msgid, parts(form)]).toEqual([msgid, parts(msgid_plural ?? msgid)]);
    }
  });
});

function entriesOf(code) {
  const root = scratchFolder();
  mkdirSync(join(root, 'src'));
  writeFileSync(join(root, 'src/a.ts'), code);
  return extract(root);
}

test('merging keeps translations, drops the unused, and passes notes and plurals on', () => {
  const found = entriesOf(`
    defineTexts('map', {
      // Translators: a verb.
      go: 'Go',
      inner: { more: plural('{count} room', '{count} rooms') },
    });
    say('New');`);
  const old = 'msgid ""\nmsgstr ""\n\nmsgctxt "map"\nmsgid "Go"\nmsgstr "Idź"\n\nmsgid "Old"\nmsgstr "Stary"\n';
  expect(parsePo(writePo(merge(found, old, 'pl'))).items).toMatchObject([
    { msgctxt: 'map', msgid: 'Go', msgstr: ['Idź'], extractedComments: ['a verb.'], references: ['src/a.ts'] },
    { msgid: '{count} room', msgid_plural: '{count} rooms', flags: { 'python-brace-format': true } },
    { msgctxt: null, msgid: 'New', msgstr: [''] },
  ]);
});

test('a text that is put together in the code is refused, with its line', () => {
  expect(() => entriesOf('\nsay(`Room ${number}`);')).toThrow('src/a.ts:2: a text to translate must be one plain');
});
