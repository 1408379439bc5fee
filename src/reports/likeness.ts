/** Which names and addresses could be one person's, mistyped or shortened. */
import { groupBy } from '../base/group-by.ts';
import { nameKey, wordsOfName } from '../base/names.ts';

/** In a shorter name, one letter makes another name. */
const SHORTEST_WITH_TYPO = 5;
const LONGEST_COMPARED = 60;
/** More who share one trait are a pattern, such as a made-up address that a whole class gave. */
const LARGEST_LIKE_GROUP = 8;

/** Two texts share one of these if they differ by a letter that is missing, wrong or out of place. Digits must agree. */
function typosOf(text: string): string[] {
  const letters = [...text.slice(0, LONGEST_COMPARED)];
  if (letters.length < SHORTEST_WITH_TYPO) return [text];
  const shorter = letters.flatMap((letter, at) => (/\d/.test(letter) ? [] : letters.toSpliced(at, 1).join('')));
  return [text, ...shorter];
}

function spellingsOf(name: string): string[] {
  const words = wordsOfName(name);
  return name ? [...new Set([words, words.toReversed(), words.toSorted()].map((all) => all.join('')))] : [];
}

/** The name with a word left out. */
function shortFormsOf(name: string): string[] {
  const words = nameKey(name).split(' ', LONGEST_COMPARED);
  return words.length > 1 ? words.map((_, at) => words.toSpliced(at, 1).join(' ')) : [];
}

/** Every two items that have a trait in common. An index finds them, since a class may have thousands of entries. */
export function pairsSharing<Item>(items: readonly Item[], traitsOf: (item: Item) => string[]): [Item, Item][] {
  const traits = items.flatMap((item) => [...new Set(traitsOf(item))].map((trait) => ({ trait, item })));
  return [...groupBy(traits, ({ trait }) => trait).values()]
    .filter(({ length }) => length <= LARGEST_LIKE_GROUP)
    .flatMap((group) => group.flatMap((a, at) => group.slice(at + 1).map((b): [Item, Item] => [a.item, b.item])));
}

export function pairsOfLikeNames<Item extends { readonly name: string }>(items: readonly Item[]): [Item, Item][] {
  const named = items.filter(({ name }) => name);
  const byName = groupBy(named, ({ name }) => nameKey(name));
  const shortened = named.flatMap((item) =>
    shortFormsOf(item.name).flatMap((form) => (byName.get(form) ?? []).map((other): [Item, Item] => [item, other])),
  );
  return [...pairsSharing(named, ({ name }) => spellingsOf(name).flatMap(typosOf)), ...shortened];
}

export function areLikeNames(a: string, b: string): boolean {
  return pairsOfLikeNames([{ name: a }, { name: b }]).length > 0;
}

export function areLikeAddresses(a: string, b: string): boolean {
  return pairsSharing([a, b], typosOf).length > 0;
}
