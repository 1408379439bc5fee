/** What a folder of wasm/recipes describes: a package's pinned source, how it is built, and what it installs. */
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface Archive {
  /** The file's name in Debian's source package. */
  readonly file: string;
  readonly sha256: string;
  /** Where the authors publish this very file, unless Debian repacks it. */
  readonly url?: string;
}

export interface Recipe {
  readonly version: string;
  /** An SPDX expression. */
  readonly licence: string;
  /** The licence's text, in the source tree. */
  readonly licenceFile: string;
  readonly homepage: string;
  /** The Debian source package that holds the archives, as `name=version`. */
  readonly debianSource: string;
  /** The authors' source. For data that only heavy tools can make, it may be a `.deb` built from that package. */
  readonly upstream: Archive;
  /** Debian's `debian/` folder, or its one `.diff.gz`. Its patches are applied, then the `*.patch` files beside the recipe. */
  readonly debian?: Archive;
  readonly skipDebianPatches?: readonly string[];

  /** The game cannot start without it. */
  readonly essential?: boolean;
  /** The recipes whose libraries it links with. By default, only the C library. */
  readonly needs?: readonly string[];
  /** A folder of ours that the steps use, as $PORT. Any change to it starts the build afresh. */
  readonly port?: string;
  /** Added after the default flags. */
  readonly cflags?: string;
  /** The arguments of `./configure`, if the package has one. */
  readonly configure?: readonly string[];
  /**
   * Bash commands, run in the source tree. They run again after an interruption or a change of the C library, and
   * should only redo what is missing. A library installs its `include` and `lib` folders in $STAGE.
   */
  readonly steps: readonly string[];
  /** The program calls functions through pointers of another type, on which WebAssembly traps. */
  readonly castsFunctions?: boolean;
  /** The program is a different tool under each of its names, and reads which from the end of its own file. */
  readonly multiCall?: boolean;

  /** Linked file in the tree → its names in /usr/bin. */
  readonly programs?: Readonly<Record<string, readonly string[]>>;
  /** Installed path → file or folder in the tree. Each entry is fetched as a whole, on first use. */
  readonly files?: Readonly<Record<string, string>>;
  /** Installed path → target. */
  readonly symlinks?: Readonly<Record<string, string>>;
  /** Page's source in the tree → its name, such as `grep.1`, then its aliases. */
  readonly manuals?: Readonly<Record<string, readonly string[]>>;
}

export interface NamedRecipe extends Recipe {
  readonly name: string;
  readonly folder: string;
  readonly needs: readonly string[];
}

export const C_LIBRARY = 'musl';
const RECIPES_FOLDER = join(import.meta.dirname, '../recipes');

async function loadRecipe(name: string): Promise<NamedRecipe> {
  const folder = join(RECIPES_FOLDER, name);
  const module = (await import(pathToFileURL(join(folder, 'recipe.ts')).href)) as { default: Recipe };
  return { needs: [C_LIBRARY], ...module.default, name, folder };
}

export async function loadRecipes(): Promise<NamedRecipe[]> {
  const entries = await readdir(RECIPES_FOLDER, { withFileTypes: true });
  return Promise.all(entries.filter((entry) => entry.isDirectory()).map((entry) => loadRecipe(entry.name)));
}
