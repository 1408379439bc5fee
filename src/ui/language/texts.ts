/** The page's words, in the player's language. Each subject keeps its English in a `texts.ts` of its own. */
import { create } from 'zustand';
import { languageChain, tagOf } from '../../base/languages.ts';
import { speak, type Texts, textsOf, type TextTable } from '../../base/words.ts';
import { download } from '../../worker/downloads.ts';
import { fetchWords } from '../../worker/site-words.ts';
import { usePreferences } from '../preferences/store.ts';
import { thisSite } from '../session/site.ts';
import { chooseLanguage } from './languages.ts';

/** The page stays in its language until the words of the next one have arrived. */
const useShown = create(() => ({ translated: translator(languageChain()) }));

/** Each table is translated once, since thousands of components may ask for the same one. */
function translator(chain: readonly string[]): <Table>(table: TextTable<Table>) => Texts<Table> {
  const done = new Map<object, unknown>();
  return <Table>(table: TextTable<Table>) => {
    if (!done.has(table)) done.set(table, textsOf(table, chain));
    return done.get(table) as Texts<Table>;
  };
}

export function currentLanguage(): string {
  return usePreferences.getState().language ?? chooseLanguage(navigator.languages);
}

export function useLanguage(): string {
  return usePreferences(currentLanguage);
}

export function useTexts<Table>(table: TextTable<Table>): Texts<Table> {
  return useShown(({ translated }) => translated(table));
}

async function show(language: string): Promise<void> {
  const { address, languages } = thisSite();
  const chain = languageChain([language]);
  await fetchWords(languages, chain, (asset) => download(address, asset));
  if (language !== currentLanguage()) return;
  speak(chain);
  document.documentElement.lang = tagOf(language);
  useShown.setState({ translated: translator(chain) });
}

/** Settles once the page can be drawn in its first language. */
export function followLanguage(): Promise<void> {
  usePreferences.subscribe(({ language }, before) => language !== before.language && void show(currentLanguage()));
  return show(currentLanguage());
}
