/**
 * The page names its pack in a `<meta>` element, and nothing else does. So `shellkeep site` can put another pack on a
 * built site without building it again. The pack comes as one file for each of its languages.
 */
import { baseOf, ENGLISH, firstAvailable } from '../base/languages.ts';
import type { Asset } from '../system/catalogue.ts';

export const PACK_META = 'shellkeep-pack';
export const PACK_PREFIX = 'missions-';

/** The first is in English. Each of the others has its language after the prefix. */
export type PackAssets = readonly [Asset, ...Asset[]];

export function packFor(assets: PackAssets, languages: readonly string[]): Asset {
  const inLanguage = (language: string): Asset | undefined =>
    language === ENGLISH ? assets[0] : assets.find(({ name }) => name.startsWith(`${PACK_PREFIX}${language}-`));
  return firstAvailable(languages.map(baseOf), inLanguage) ?? assets[0];
}

export function readPackMeta(content: string): PackAssets {
  const read = (entry = ''): Asset => {
    const [name = '', size] = entry.split(' ');
    return { name, size: Number(size) };
  };
  const [first, ...others] = content.split(', ');
  return [read(first), ...others.map(read)];
}

export function withPackMeta(html: string, assets: readonly Asset[]): string {
  const content = assets.map(({ name, size }) => `${name} ${size}`).join(', ');
  return html.replace(new RegExp(`(name="${PACK_META}" content=")[^"]*`), `$1${content}`);
}
