/** The page's words, in the player's language. Each subject keeps its English in a `texts.ts` of its own. */
import { useMemo } from 'react';
import { create } from 'zustand';
import { languageChain, tagOf } from '../../base/languages.ts';
import { speak, type Texts, textsOf, type TextTable } from '../../base/words.ts';
import { download } from '../../worker/downloads.ts';
import { fetchWords } from '../../worker/site-words.ts';
import { usePreferences } from '../preferences/store.ts';
import { thisSite } from '../session/site.ts';
import { chooseLanguage } from './languages.ts';

/** The page stays in its language until the words of the next one have arrived. */
const useShown = create(() => ({ chain: languageChain() }));

export function currentLanguage(): string {
  return usePreferences.getState().language ?? chooseLanguage(navigator.languages);
}

export function useLanguage(): string {
  return usePreferences(currentLanguage);
}

export function useTexts<Table>(table: TextTable<Table>): Texts<Table> {
  const chain = useShown((shown) => shown.chain);
  return useMemo(() => textsOf(table, chain), [table, chain]);
}

async function show(language: string): Promise<void> {
  const { address, languages } = thisSite();
  const chain = languageChain([language]);
  await fetchWords(languages, chain, (asset) => download(address, asset));
  if (language !== currentLanguage()) return;
  speak(chain);
  document.documentElement.lang = tagOf(language);
  useShown.setState({ chain });
}

/** Settles once the page can be drawn in its first language. */
export function followLanguage(): Promise<void> {
  usePreferences.subscribe(({ language }, before) => language !== before.language && void show(currentLanguage()));
  return show(currentLanguage());
}
