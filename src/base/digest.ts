import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

/** Enough to tell a file from a damaged copy, or from another version. */
export const SHORT_DIGEST_DIGITS = 16;

/** SHA-256, in hexadecimal. The browser's own is missing on plain HTTP. */
export function digest(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes));
}

/** The same, many times sooner where the host can compute it. */
export async function quickDigest(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  return crypto.subtle ? bytesToHex(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))) : digest(bytes);
}
