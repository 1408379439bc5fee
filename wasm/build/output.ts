/**
 * The folder that the site and the command line load programs from. Packages join it one by one, as they are built,
 * and its catalogue is whole at every moment: a page can be played while the rest is compiled.
 */
import { existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Catalogue } from '../../src/system/catalogue.ts';
import { cached, exclusively, writeAtomically } from './cache.ts';
import { ASSETS, MANIFEST, writeBundle, type Manifest } from './package.ts';
import { C_LIBRARY } from './recipe.ts';

const CATALOGUE = 'catalogue.json';
const WHATIS = '/usr/share/man/whatis';

export class Output {
  /** The manifests of the packages that are in the folder. */
  private readonly manifests: string;

  /** `names` are those of all the recipes: any other package is dropped. */
  constructor(
    private readonly folder: string,
    private readonly names: readonly string[],
  ) {
    this.manifests = `${folder}-manifests`;
  }

  /** Adds or replaces packages, given their folders in the cache. */
  add(builtPackages: readonly string[]): Promise<void> {
    return exclusively(this.folder, async () => {
      await mkdir(this.folder, { recursive: true });
      for (const built of builtPackages) {
        for (const asset of await readdir(join(built, ASSETS))) {
          await cached(join(this.folder, asset), (copy) => copyFile(join(built, ASSETS, asset), copy));
        }
        const manifest = await readFile(join(built, MANIFEST), 'utf8');
        await writeIfChanged(this.manifestPath((JSON.parse(manifest) as Manifest).entry.name), manifest);
      }
      await writeIfChanged(join(this.folder, CATALOGUE), JSON.stringify(await this.catalogue()));
    });
  }

  /** Deletes the assets of replaced packages. Left until the next build, as an open page may still ask for them. */
  removeUnlisted(): Promise<void> {
    return exclusively(this.folder, async () => {
      if (!existsSync(join(this.folder, CATALOGUE))) return;
      const catalogue = await readFile(join(this.folder, CATALOGUE), 'utf8');
      for (const file of await readdir(this.folder)) {
        if (file !== CATALOGUE && !catalogue.includes(`"${file}"`)) await rm(join(this.folder, file));
      }
    });
  }

  private manifestPath(name: string): string {
    return join(this.manifests, `${name}.json`);
  }

  private async catalogue(): Promise<Catalogue> {
    const paths = this.names.map((name) => this.manifestPath(name)).filter(existsSync);
    const all = await Promise.all(paths.map(async (path) => JSON.parse(await readFile(path, 'utf8')) as Manifest));
    const manifests = all.filter(({ entry }) =>
      entry.files.every((file) => file.kind === 'symlink' || existsSync(join(this.folder, file.asset.name))),
    );
    const lines = manifests.flatMap(({ whatis }) => whatis.map((line) => `${line}\n`)).sort();
    const index = await writeBundle(this.folder, 'whatis', [[WHATIS, Buffer.from(lines.join(''))]]);
    // The index covers every package, and goes with the one that every system has.
    return {
      packages: manifests.map(({ entry }) =>
        entry.name === C_LIBRARY ? { ...entry, files: [...entry.files, index] } : entry,
      ),
    };
  }
}

/** Spares whatever watches the file a needless reload. */
async function writeIfChanged(path: string, text: string): Promise<void> {
  if ((await readFile(path, 'utf8').catch(() => undefined)) !== text) await writeAtomically(path, text);
}
