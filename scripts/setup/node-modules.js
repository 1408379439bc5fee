/** Installs the npm packages, when they are missing or are not the versions that package.json pins. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ASIDE, ROOT, run } from './commands.js';

const EXACT_VERSION = /^\d+\.\d+\.\d+\S*$/;
/** Not `npm ci`: it empties node_modules first, under whatever else is running from the checkout. */
const INSTALL = ['install', '--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
/** An npm that runs these scripts hands its own flags down to them. */
const HERE_AND_NOW = ['--no-global', '--no-dry-run'];

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([name, version]) {
  const manifest = join(ROOT, 'node_modules', name, 'package.json');
  return existsSync(manifest) && (!EXACT_VERSION.test(version) || readJson(manifest).version === version);
}

export async function ensureNodeModules() {
  const { engines, devDependencies } = readJson(join(ROOT, 'package.json'));
  const oldest = engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    throw new Error(`Shellkeep needs Node ${oldest} or later, and this is ${process.versions.node}.`);
  }
  if (Object.entries(devDependencies).every(isInstalled)) return;
  console.error('Installing npm packages…');
  await run('npm', [...INSTALL, ...HERE_AND_NOW], { stdio: ASIDE });
}
