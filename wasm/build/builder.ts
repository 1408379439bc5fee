/** Builds recipes side by side, each after the libraries it needs, unless the cache has the result. */
import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { cached, exclusively, keyOf, keyOfFiles } from './cache.ts';
import { describeError } from './command.ts';
import { FACTS_FILE } from './configure.ts';
import { writePackage } from './package.ts';
import { postLinkKey } from './post-link/finish.ts';
import type { NamedRecipe } from './recipe.ts';
import { archivesOf, fetchArchive, type OriginFinder } from './sources.ts';
import { JOBS } from './toolchain.ts';
import { WorkTree } from './work-tree.ts';

/** The folder of a built library that holds its headers and archives. */
export const STAGE = 'stage';
/** The parts of the driver that decide what a built package contains. */
const SHAPING_FILES = ['manual.ts', 'multi-call.ts', 'package.ts'].map((file) => join(import.meta.dirname, file));
const DOWNLOADS_AT_ONCE = 3;

export interface BuilderOptions {
  readonly recipes: readonly NamedRecipe[];
  readonly cacheFolder: string;
  readonly origins: OriginFinder;
  /** Hears of each step that a package enters. A package that is in the cache has none. */
  readonly onStep?: (name: string, step: string) => void;
}

class BuildError extends Error {
  constructor(name: string, cause: unknown) {
    super(`${name}: ${describeError(cause)}`);
  }
}

export class Builder {
  private readonly builds = new Map<string, Promise<string>>();
  private readonly keys = new Map<string, string>();
  private readonly compiling = pLimit(JOBS);
  private readonly downloading = pLimit(DOWNLOADS_AT_ONCE);

  constructor(private readonly options: BuilderOptions) {}

  /** Returns the built package's folder. */
  build(name: string): Promise<string> {
    const build = this.builds.get(name) ?? this.buildOnce(this.recipe(name));
    this.builds.set(name, build);
    return build;
  }

  /** Where the package is, or will be once it is built. */
  folderOf(name: string): string {
    return join(this.options.cacheFolder, 'packages', `${name}-${this.key(name)}`);
  }

  workTree(name: string): WorkTree {
    return new WorkTree(this.recipe(name), this.workFolder(name));
  }

  /** Returns the paths of a recipe's archives, downloaded if need be. */
  fetchSources(name: string): Promise<string[]> {
    const { origins, cacheFolder, onStep } = this.options;
    const recipe = this.recipe(name);
    return this.downloading(async () => {
      onStep?.(name, 'fetching its source');
      const paths = [];
      for (const each of archivesOf(recipe)) paths.push(await fetchArchive(each, origins(recipe, each), cacheFolder));
      return paths;
    });
  }

  private recipe(name: string): NamedRecipe {
    const { recipes } = this.options;
    const recipe = recipes.find((candidate) => candidate.name === name);
    if (!recipe) throw new Error(`No recipe is named ${name}. There are: ${recipes.map((r) => r.name).join(', ')}.`);
    return recipe;
  }

  private workFolder(name: string): string {
    return join(this.options.cacheFolder, 'work', name);
  }

  private key(name: string): string {
    const recipe = this.recipe(name);
    const key =
      this.keys.get(name) ??
      keyOf(
        keyOfFiles(recipe.folder, ...SHAPING_FILES, ...(recipe.port ? [recipe.port] : [])),
        recipe.configure ? keyOfFiles(FACTS_FILE) : '',
        recipe.programs ? postLinkKey() : '',
        ...recipe.needs.map((need) => this.key(need)),
      );
    this.keys.set(name, key);
    return key;
  }

  private async buildOnce(recipe: NamedRecipe): Promise<string> {
    const { name } = recipe;
    const result = this.folderOf(name);
    if (existsSync(result)) return result;
    const report = (step: string): void => this.options.onStep?.(name, step);
    try {
      const [libraries, archives] = await Promise.all([
        Promise.all(recipe.needs.map(async (need) => join(await this.build(need), STAGE))),
        this.fetchSources(name).finally(() => report('waiting')),
      ]);
      const make = async (folder: string): Promise<void> => {
        const tree = this.workTree(name);
        await tree.compile(archives, libraries, report);
        report('packaging');
        await writePackage(recipe, tree.source, folder);
        await cp(tree.stage, join(folder, STAGE), { recursive: true });
      };
      const onWait = (): void => report('waiting for another build');
      return await this.compiling(() => exclusively(this.workFolder(name), () => cached(result, make), onWait));
    } catch (error) {
      throw error instanceof BuildError ? error : new BuildError(name, error);
    }
  }
}
