import { expect, test } from 'vitest';
import { parseCatalogue } from './catalogue.ts';

test.each([
  ['octal and hexadecimal bytes', String.raw`msgid "a" msgstr "\033[1m\303\251\x21\\101"`, { a: '\x1b[1mé!\\101' }],
  ['two strings on a line', 'msgid "a" "b"\nmsgstr "c""d"\n"e"', { ab: 'cde' }],
  ['a backslash before a newline', 'msgid "a\\\nb"\nmsgstr "c"', { ab: 'c' }],
  ['a hash and a keyword in a string', 'msgid "#a" # "b"\nmsgstr "msgid \\"c\\""', { '#a': 'msgid "c"' }],
  ['plural forms', 'msgid "a"\nmsgid_plural "as"\nmsgstr[0] "b"\nmsgstr[1] "bs"', { a: 'b' }],
  ['a context', 'msgid "a"\nmsgstr "b"\nmsgctxt "x"\nmsgid "a"\nmsgstr "c"', { a: 'b' }],
  ['fuzzy and empty entries', '#, sh-format, fuzzy\n#| msgid "z"\nmsgid "a"\nmsgstr "b"\nmsgid "c"\nmsgstr ""', {}],
  ['an obsolete entry', '#, fuzzy\n#~ msgid "a"\n#~ msgstr "b"\n\nmsgid "c"\nmsgstr "d"', { c: 'd' }],
])('%s', (_, text, expected) => {
  expect(Object.fromEntries(parseCatalogue(text))).toEqual(expected);
});
