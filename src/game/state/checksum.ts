/** The hash that the mission format uses for signatures, the log and the default form of the password. */
import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import { toBytes } from '../../base/text.ts';

export function checksum(data: Uint8Array | string): string {
  return bytesToHex(sha1(toBytes(data)));
}

export function randomHex(bytes: number): string {
  return bytesToHex(randomBytes(bytes));
}
