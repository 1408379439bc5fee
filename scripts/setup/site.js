/** Brings dist/ up to date. It is fresh when neither it nor anything that it is made from has changed since its build. */
import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ASIDE, ROOT, run } from './commands.js';

const STAMP = join(ROOT, '.generated/site.stamp');
const INPUTS = [
  ...['src', 'site', 'public', 'missions', 'locales', 'index.html', 'vite.config.ts'],
  ...['package.json', 'package-lock.json', 'LICENSE', '.generated/programs/catalogue.json'],
];

/** Covers names, modes and contents, but not times, which git does not keep. */
export function fingerprint(root, paths) {
  const hash = createHash('sha256');
  function add(name) {
    const path = join(root, name);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    hash.update(`\0${name}\0${stats?.mode}\0`);
    if (stats?.isSymbolicLink()) hash.update(readlinkSync(path));
    if (stats?.isFile()) hash.update(readFileSync(path));
    if (stats?.isDirectory()) for (const entry of readdirSync(path).sort()) add(join(name, entry));
  }
  paths.forEach(add);
  return hash.digest('hex');
}

export async function ensureSite() {
  // Taken before the build, so that an edit made during it counts as a change.
  const inputs = fingerprint(ROOT, INPUTS);
  const stamp = () => `${inputs} ${fingerprint(ROOT, ['dist'])}`;
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp()) return;
  console.error('Building the site…');
  // The site must hold the campaign, whatever the user's environment says.
  const env = { SHELLKEEP_PACK: '', SHELLKEEP_LOCALES: '', NODE_ENV: 'production' };
  await run('vite', ['build', '--logLevel', 'error'], { stdio: ASIDE, env });
  writeFileSync(STAMP, stamp());
}
