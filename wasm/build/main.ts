/** `npm run programs`: builds the programs that the cache lacks, and lays them out in .generated/programs. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { Builder } from './builder.ts';
import { defaultCacheFolder } from './cache.ts';
import { describeError } from './command.ts';
import { recordAnswers } from './configure.ts';
import { usualOrigins } from './origins.ts';
import { Output } from './output.ts';
import { Progress } from './progress.ts';
import { loadRecipes, type NamedRecipe } from './recipe.ts';

const OUTPUT_FOLDER = join(import.meta.dirname, '../../.generated/programs');
/** The status of `--check` when there is something to build. scripts/setup/programs.js reads it. */
const NOT_BUILT = 3;

interface Options {
  readonly essential?: boolean;
  readonly check?: boolean;
  readonly record?: boolean;
}

function choose(recipes: readonly NamedRecipe[], names: readonly string[], { essential }: Options): string[] {
  const essentialFirst = recipes.toSorted((a, b) => Number(b.essential ?? false) - Number(a.essential ?? false));
  const chosen = essentialFirst.filter((recipe) => (essential ? recipe.essential : names.length === 0));
  const all = new Set([...names, ...chosen.map(({ name }) => name)]);
  for (const name of all) recipes.find((recipe) => recipe.name === name)?.needs.forEach((need) => all.add(need));
  return [...all];
}

async function main(names: string[], options: Options): Promise<void> {
  const recipes = await loadRecipes();
  const cacheFolder = defaultCacheFolder();
  const onStep = (name: string, step: string): void => progress.step(name, step);
  const builder = new Builder({ recipes, cacheFolder, origins: usualOrigins(cacheFolder), onStep });
  const isBuilt = (name: string): boolean => existsSync(builder.folderOf(name));
  const missing = choose(recipes, names, options).filter((name) => !isBuilt(name));
  const progress = new Progress(missing.length);

  const allNames = recipes.map(({ name }) => name);
  const output = new Output(OUTPUT_FOLDER, allNames);
  if (!options.check) await output.removeUnlisted();
  await output.add(allNames.filter(isBuilt).map((name) => builder.folderOf(name)));
  if (options.check) {
    process.exitCode = missing.length > 0 ? NOT_BUILT : 0;
    return;
  }

  // The packages that need a failed library all fail with its error.
  const errors = new Set<unknown>();
  const buildOne = async (name: string): Promise<void> => {
    try {
      await output.add([await builder.build(name)]);
      progress.end(name, 'done');
    } catch (error) {
      errors.add(error);
      progress.end(name, 'failed');
    }
  };
  await Promise.all(missing.map(buildOne));
  if (errors.size > 0) throw new Error([...errors].map(describeError).join('\n\n'));

  for (const { name, configure } of options.record ? recipes : []) {
    if (configure && names.includes(name)) await recordAnswers(builder.workTree(name).source, configure);
  }
}

await new Command('npm run programs --')
  .description("Compiles the game's Unix programs to WebAssembly.")
  .argument('[name...]', 'recipes to build (default: all)')
  .option('--essential', 'build what the game needs to start')
  .option('--check', `compile nothing; exit with status ${NOT_BUILT} if something is left to build`)
  .option('--record', "add what the named recipes' configure found to the recorded answers")
  .action(main)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(`\n${describeError(error)}`);
    process.exitCode = 1;
  });
