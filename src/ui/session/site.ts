import catalogue from 'virtual:shellkeep-content';
import languages from 'virtual:shellkeep-languages';
import type { Site } from '../../worker/protocol.ts';
import { PACK_META, readPackMeta } from '../../worker/site-pack.ts';

/** Where the programs and the missions of this page are. */
export function thisSite(): Site {
  const meta = document.querySelector<HTMLMetaElement>(`meta[name="${PACK_META}"]`);
  return {
    address: location.origin + location.pathname,
    catalogue,
    languages,
    packs: readPackMeta(meta?.content ?? ''),
  };
}
