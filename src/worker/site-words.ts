/** The translations on the site: one file for each language, fetched by whichever thread is to speak it. */
import { ENGLISH, nearest } from '../base/languages.ts';
import { decode } from '../base/text.ts';
import { learn, type Words } from '../base/words.ts';
import type { Asset } from '../system/catalogue.ts';

export interface SiteLanguage {
  readonly language: string;
  /** In the language itself. */
  readonly name: string;
  /** English has none. */
  readonly words?: Asset;
}

const learnt = new Set([ENGLISH]);

/** Only the first language of the chain that the site has is fetched. If that fails, English stands in for it. */
export async function fetchWords(
  languages: readonly SiteLanguage[],
  chain: readonly string[],
  load: (asset: Asset) => Promise<Uint8Array>,
): Promise<void> {
  const wanted = nearest(
    chain,
    languages.map(({ language }) => language),
  );
  const fetches = languages.map(async ({ language, words }) => {
    if (!words || !wanted.includes(language) || learnt.has(language)) return;
    learn(language, JSON.parse(decode(await load(words))) as Words);
    learnt.add(language);
  });
  await Promise.allSettled(fetches);
}
