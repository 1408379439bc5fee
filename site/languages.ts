/** Tells the page which languages there are, in the module `virtual:shellkeep-languages`. */
import type { Plugin } from 'vite';
import { ENGLISH } from '../src/base/languages.ts';
import { encode } from '../src/base/text.ts';
import { readLocales } from '../src/cli/locales.ts';
import { type SiteAsset, siteAsset } from '../src/cli/site/site-files.ts';
import type { SiteLanguage } from '../src/worker/site-words.ts';

const MODULE = 'virtual:shellkeep-languages';
const RESOLVED = `\0${MODULE}`;

export function wordsAssets(): (SiteAsset & Omit<SiteLanguage, 'words'>)[] {
  return readLocales().map(({ language, name, words }) => ({
    language,
    name,
    ...siteAsset(`words-${language}-`, 'json', encode(JSON.stringify(words))),
  }));
}

export function languages(): Plugin {
  return {
    name: 'shellkeep-languages',
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    load(id) {
      if (id !== RESOLVED) return undefined;
      const others = wordsAssets().map(({ language, name, asset }): SiteLanguage => ({ language, name, words: asset }));
      return `export default ${JSON.stringify([{ language: ENGLISH, name: 'English' }, ...others])};`;
    },
  };
}
