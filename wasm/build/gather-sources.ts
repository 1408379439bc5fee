/** `npm run sources`: a folder with all that the programs are built from, in which `npm run programs` builds them. */
import { existsSync } from 'node:fs';
import { copyFile, cp, mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { defaultCacheFolder } from './cache.ts';
import { describeError } from './command.ts';
import { usualOrigins } from './origins.ts';
import { loadRecipes, type NamedRecipe } from './recipe.ts';
import { archivesOf, fetchArchive } from './sources.ts';

const ROOT = join(import.meta.dirname, '../..');
/** The recipes, the port and the driver; then what the driver imports, and what installs its libraries. */
const OURS = [
  ...['wasm', 'docs/programs.md', 'LICENSE'],
  ...['src/kernel/abi', 'src/system/catalogue.ts', 'package.json', 'package-lock.json'],
];
/** Laid out as the driver's cache, so that a build finds the archives with no network. */
const CACHE = 'cache';
const ARCHIVES = `${CACHE}/shellkeep/sources`;

function readMe(recipes: readonly NamedRecipe[]): string {
  return `# The sources of the programs in Shellkeep ${manifest.version}

The archives are in \`${ARCHIVES}\`. Shellkeep's recipes, patches and port of the C library are in \`wasm\`.
\`docs/programs.md\` names the tools to install. Then this builds the programs into \`.generated/programs\`:

    sha256sum -c SHA256SUMS
    npm ci --ignore-scripts
    XDG_CACHE_HOME="$PWD/${CACHE}" npm run programs

${recipes.map(({ name, version, licence, debianSource }) => `- ${name} ${version}, from Debian's ${debianSource}: ${licence}\n`).join('')}`;
}

async function gather(out: string): Promise<void> {
  if (existsSync(out) && (await readdir(out)).length > 0) throw new Error(`${out}: this folder is not empty`);
  const recipes = await loadRecipes();
  const cacheFolder = defaultCacheFolder();
  const origins = usualOrigins(cacheFolder);
  const archives = [];
  // Nothing is written until every archive is at hand: a failed download leaves no half of a folder.
  for (const recipe of recipes) {
    for (const archive of archivesOf(recipe))
      archives.push({ ...archive, path: await fetchArchive(archive, origins(recipe, archive), cacheFolder) });
  }

  for (const path of OURS) await cp(join(ROOT, path), join(out, path), { recursive: true, verbatimSymlinks: true });
  await mkdir(join(out, ARCHIVES), { recursive: true });
  for (const { file, path } of archives) await copyFile(path, join(out, ARCHIVES, file));
  const sums = archives.map(({ file, sha256 }) => `${sha256}  ${ARCHIVES}/${file}\n`);
  await writeFile(join(out, 'SHA256SUMS'), sums.join(''));
  await writeFile(join(out, 'README.md'), readMe(recipes));
  console.log(`The sources of ${recipes.length} packages are in ${out}.`);
}

await new Command('npm run sources --')
  .description("Gathers the programs' source archives, with Shellkeep's recipes, patches and port.")
  .argument('<out>', 'a new or empty folder')
  .action(gather)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(describeError(error));
    process.exitCode = 1;
  });
