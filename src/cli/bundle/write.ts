/** Writes lib/: the command as plain JavaScript, and what it needs to find its way in the site, which is built first. */
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { packToBytes } from '../../packs/pack-bytes.ts';
import { bundleThread, THREAD_BUNDLE } from '../addons/start-thread.ts';
import {
  BUILT_SITE,
  BUNDLE_FOLDER,
  CAMPAIGN_FILE,
  type Contents,
  CONTENTS_FILE,
  readFromSite,
} from '../installation.ts';
import { readCampaign } from '../load-pack.ts';
import { loadPrograms } from '../programs.ts';
import { packAssets } from '../site/site-files.ts';
import { BUNDLE_OPTIONS } from './options.ts';

const SDK_CORE = /^wasmer_sdk_js_bg-.*\.wasm\.bin$/;

const core = readdirSync(join(BUILT_SITE, 'assets')).find((name) => SDK_CORE.test(name));
if (!core) throw new Error("The site lacks the Wasmer SDK's core.");
const contents: Contents = { catalogue: loadPrograms().catalogue };
const campaign = readCampaign();
// This fails if the missions have changed since the site was built.
for (const { asset } of packAssets(campaign).all) readFromSite(asset);

rmSync(BUNDLE_FOLDER, { recursive: true, force: true });
await build({ ...BUNDLE_OPTIONS, entryPoints: { shellkeep: 'src/cli/main.ts' } });
bundleThread(join(BUNDLE_FOLDER, THREAD_BUNDLE), `../dist/assets/${core}`);
writeFileSync(CONTENTS_FILE, JSON.stringify(contents));
writeFileSync(CAMPAIGN_FILE, gzipSync(packToBytes(campaign)));
