/**
 * The page names its pack in a `<meta>` element, and nothing else does. So `shellkeep site` can put another pack on a
 * built site without building it again.
 */
import type { Asset } from '../system/catalogue.ts';

export const PACK_META = 'shellkeep-pack';

export function readPackMeta(content: string): Asset {
  const [name = '', size] = content.split(' ');
  return { name, size: Number(size) };
}

export function withPackMeta(html: string, { name, size }: Asset): string {
  return html.replace(new RegExp(`(name="${PACK_META}" content=")[^"]*`), `$1${name} ${size}`);
}
