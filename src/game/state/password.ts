/**
 * The admin password is kept as two files, which a mission may overwrite. `admin_hash` holds either the mission
 * format's SHA-1 of "SALT PASSWORD", or the slow hash that a teacher's link gave.
 */
import { pbkdf2Async } from '@noble/hashes/pbkdf2.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { encode } from '../../base/text.ts';
import { checksum, randomHex } from './checksum.ts';
import type { PasswordHash } from './options.ts';

const DEFAULT_PASSWORD = 'gsh';
const SALT_BYTES = 12;
const ITERATIONS = 200_000;
/** The file is the player's to edit, and more would freeze the game for a minute. */
const MOST_ITERATIONS = 5_000_000;
const SLOW_HASH = /^pbkdf2-sha256:([1-9]\d*):([\da-f]+)$/;

export interface StoredPassword {
  readonly salt: string;
  readonly hash: string;
}

export async function hashPassword(
  password: string,
  salt = randomHex(SALT_BYTES),
  iterations = ITERATIONS,
): Promise<PasswordHash> {
  const key = await pbkdf2Async(sha256, encode(password.normalize()), encode(salt), { c: iterations });
  return { salt, iterations, hash: bytesToHex(key) };
}

export function storePassword(password: string | PasswordHash = DEFAULT_PASSWORD): StoredPassword {
  if (typeof password !== 'string') {
    return { salt: password.salt, hash: `pbkdf2-sha256:${password.iterations}:${password.hash}` };
  }
  const salt = randomHex(SALT_BYTES);
  return { salt, hash: checksum(`${salt} ${password}`) };
}

export async function passwordMatches(password: string, { salt, hash }: StoredPassword): Promise<boolean> {
  const [, iterations, slow] = SLOW_HASH.exec(hash) ?? [];
  if (!slow) return checksum(`${salt} ${password}`) === hash;
  return (
    Number(iterations) <= MOST_ITERATIONS && (await hashPassword(password, salt, Number(iterations))).hash === slow
  );
}
