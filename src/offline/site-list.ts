/**
 * One version of the site, as the list of its files. A service worker may serve a list that a later release wrote, so
 * fields can be added here, and none can change.
 */
import { quickDigest } from '../base/digest.ts';

export const PAGE = 'index.html';
/** Of the files that the game's worker unpacks, and checks for itself. */
export const DOWNLOADS_FOLDER = 'files/';
/** Their names change with their content, so they can be cached for good. */
export const HASHED = /^(assets|files)\//;
/** Files of the site that only games with add-on programs need. */
export const ON_DEMAND = /wasmer/i;

export interface SiteFile {
  readonly path: string;
  /** The first digits of its SHA-256. A compressed file has a second, for when a host has the browser unpack it. */
  readonly hashes: readonly [string, ...string[]];
  /** Hosts add things of their own to pages. One that has all these texts is still ours, and of this version. */
  readonly marks?: readonly string[];
}

export type SiteList = readonly SiteFile[];

export async function isSound({ hashes, marks }: SiteFile, bytes: Uint8Array<ArrayBuffer>): Promise<boolean> {
  const found = await quickDigest(bytes);
  if (hashes.some((hash) => found.startsWith(hash))) return true;
  if (!marks?.length) return false;
  const text = new TextDecoder().decode(bytes);
  return marks.every((mark) => text.includes(mark));
}
