import { concatenate } from '../../kernel/text.ts';
import { PACK_LIMITS } from '../../packs/pack.ts';

/** A page cannot tell a refusal by CORS from a network that is down: both are `unreachable`. */
export type PackFault = 'unreachable' | 'missing' | 'too large' | 'other';

/** The other site gets no cookie, and is not told which page asks. */
export async function fetchPack(url: string): Promise<Uint8Array | PackFault> {
  try {
    const response = await fetch(url, { credentials: 'omit', referrerPolicy: 'no-referrer' });
    if (!response.ok || !response.body) return 'missing';
    const reader = response.body.getReader();
    const pieces = [];
    for (let size = 0, piece; (piece = (await reader.read()).value); pieces.push(piece)) {
      if ((size += piece.length) > PACK_LIMITS.bytes) return await reader.cancel().then(() => 'too large');
    }
    return concatenate(pieces);
  } catch {
    return 'unreachable';
  }
}
