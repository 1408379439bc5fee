import { type DownloadError, fetchPatiently } from '../../base/patient-fetch.ts';
import { PACK_LIMITS } from '../../packs/pack.ts';
import { readAtMost } from '../../base/read-stream.ts';

/** A page cannot tell a refusal by CORS from a network that is down: both are `unreachable`. */
export type PackFault = 'unreachable' | 'stalled' | 'missing' | 'too large' | 'other';

/** The other site gets no cookie, and is not told which page asks. `onProgress` hears only of a known size. */
export function fetchPack(url: string, onProgress: (fraction: number) => void): Promise<Uint8Array | PackFault> {
  return fetchPatiently(
    url,
    (body, { headers }) => {
      const total = Number(headers.get('Content-Length'));
      return readAtMost(body, PACK_LIMITS.bytes, (size) => total && onProgress(size / total));
    },
    { credentials: 'omit', referrerPolicy: 'no-referrer' },
  ).catch(({ fault }: DownloadError) => (fault === 'refused' ? 'missing' : fault === 'wrong' ? 'other' : fault));
}
