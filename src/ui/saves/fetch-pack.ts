import { PACK_LIMITS } from '../../packs/pack.ts';
import { readAtMost } from '../../packs/read-stream.ts';

/** A page cannot tell a refusal by CORS from a network that is down: both are `unreachable`. */
export type PackFault = 'unreachable' | 'missing' | 'too large' | 'other';

/** The other site gets no cookie, and is not told which page asks. */
export async function fetchPack(url: string): Promise<Uint8Array | PackFault> {
  try {
    const response = await fetch(url, { credentials: 'omit', referrerPolicy: 'no-referrer' });
    return response.ok && response.body ? await readAtMost(response.body, PACK_LIMITS.bytes) : 'missing';
  } catch {
    return 'unreachable';
  }
}
