/**
 * Reads a `.po` file as msgfmt does, word by word. The libraries that run in a browser go line by line, and misread
 * several strings on a line, a backslash before a newline, and bytes given in octal.
 */
import { decode } from '../base/text.ts';

const TOKEN = /#.*|"(?:[^"\\\n]|\\.)*"|msg\w+(?:\s*\[\s*\d+\s*\])?/g;
const ESCAPE = /(?:\\[0-7]{1,3}|\\x[\da-f]+)+|\\(.)/gi;
const LETTERS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

function unquote(token: string): string {
  return token.slice(1, -1).replace(ESCAPE, (escapes, letter?: string) => {
    if (letter) return LETTERS[letter] ?? letter;
    const codes = escapes.slice(1).split('\\');
    return decode(
      Uint8Array.from(codes, (code) => (/^x/i.test(code) ? parseInt(code.slice(1), 16) : parseInt(code, 8))),
    );
  });
}

/** Fuzzy, obsolete and empty translations are left out, and so are those with a context, which `gettext` never gives. */
export function parseCatalogue(text: string): Map<string, string> {
  const entries: Record<string, string>[] = [];
  let entry: Record<string, string> = {};
  let keyword = '';
  let isFuzzy = false;
  for (const token of text.replace(/\\\r?\n/g, '').match(TOKEN) ?? []) {
    if (token.startsWith('"')) {
      entry[keyword] += unquote(token);
    } else if (token.startsWith('#')) {
      // An obsolete entry takes its flags with it.
      isFuzzy = !token.startsWith('#~') && (isFuzzy || /^#,.*\bfuzzy\b/.test(token));
    } else {
      if (token === 'msgctxt' || (token === 'msgid' && keyword !== 'msgctxt')) {
        entry = {};
        if (!isFuzzy) entries.push(entry);
        isFuzzy = false;
      }
      keyword = token.replace(/\s/g, '').replace('[0]', '');
      entry[keyword] = '';
    }
  }
  return new Map(
    entries.flatMap(({ msgctxt, msgid, msgstr }) => (msgid && msgstr && !msgctxt ? [[msgid, msgstr]] : [])),
  );
}
