/** Language names, as browsers, locales and files write them. */

export const ENGLISH = 'en';

/** `['pt-BR', 'fr_FR.UTF-8']` gives `pt_BR`, `pt`, `fr_FR`, `fr`, `en`: the names to try, in order. */
export function languageChain(preferred: readonly string[] = []): string[] {
  const names = preferred.flatMap((name) => {
    const [, language, region] = /^([a-z]{2,3})(?:[-_]([a-z\d]+))?(?![a-z])/i.exec(name.trim()) ?? [];
    if (!language) return [];
    const country = region?.length === 2 ? region.toUpperCase() : region;
    return [...(country ? [`${language.toLowerCase()}_${country}`] : []), language.toLowerCase()];
  });
  // Every message exists in English, so nothing after it is ever reached.
  const chain = [...new Set([...names, ENGLISH])];
  return chain.slice(0, chain.indexOf(ENGLISH) + 1);
}

export function firstAvailable<Value>(
  languages: readonly string[],
  find: (language: string) => Value | undefined,
): Value | undefined {
  for (const language of languages) {
    const value = find(language);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** `pt` for `pt_BR`. */
export function baseOf(language: string): string {
  return language.replace(/_.*/, '');
}

/** As HTML and `Intl` write it. */
export function tagOf(language: string): string {
  return language.replace('_', '-');
}

/** Of those that are available, the first in the chain, with its regional or plain kin. One language is downloaded. */
export function nearest(chain: readonly string[], available: readonly string[]): string[] {
  const found = chain.filter((language) => available.includes(language));
  return found.filter((language) => baseOf(language) === baseOf(found[0] ?? ''));
}
