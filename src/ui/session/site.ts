import catalogue from 'virtual:shellkeep-content';
import languages from 'virtual:shellkeep-languages';
import { LESSON_META } from '../../scorm/meta.ts';
import type { Site } from '../../worker/protocol.ts';
import { PACK_META, readPackMeta } from '../../worker/site-pack.ts';

const metaContent = (name: string): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;

/** In a SCORM package, the fragment of its lesson's link. */
export const PACKAGED_LESSON = metaContent(LESSON_META);

/** Where the programs and the missions of this page are. */
export function thisSite(): Site {
  return {
    address: location.origin + location.pathname,
    // Sites under different paths of one origin keep their saves apart. A package's path changes with each upload.
    database: `shellkeep ${PACKAGED_LESSON ? 'packages' : new URL('.', location.href).pathname}`,
    catalogue,
    languages,
    packs: readPackMeta(metaContent(PACK_META) ?? ''),
  };
}
