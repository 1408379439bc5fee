/**
 * The command runs from a checkout, as TypeScript, or from the package, bundled in lib/. The package has no copy of the
 * programs but its site's. Its campaign is one file, in which symbolic links survive: npm drops those of a folder.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import type { Asset, Catalogue } from '../system/catalogue.ts';
import { downloadPath } from '../worker/downloads.ts';

export const IS_PACKAGE = !import.meta.url.endsWith('.ts');
export const ROOT = fileURLToPath(new URL(IS_PACKAGE ? '..' : '../..', import.meta.url));
export const BUILT_SITE = join(ROOT, 'dist');
export const BUNDLE_FOLDER = join(ROOT, 'lib');
export const CONTENTS_FILE = join(BUNDLE_FOLDER, 'contents.json');
export const CAMPAIGN_FILE = join(BUNDLE_FOLDER, 'campaign.gzip');

/** What the package's site holds. */
export interface Contents {
  readonly catalogue: Catalogue;
}

export function readContents(): Contents {
  return JSON.parse(readFileSync(CONTENTS_FILE, 'utf8')) as Contents;
}

export function readFromSite(asset: Asset): Uint8Array<ArrayBuffer> {
  return new Uint8Array(gunzipSync(readFileSync(join(BUILT_SITE, downloadPath(asset)))));
}
