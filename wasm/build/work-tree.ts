/**
 * The folder where a package is compiled. It outlives the build: as long as the source, the options and the headers
 * stay the same, `make` resumes there, so an interruption loses little and a new C library costs only a link.
 */
import { existsSync, readdirSync } from 'node:fs';
import { cp, lutimes, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { keyOf, keyOfFiles } from './cache.ts';
import { run } from './command.ts';
import { configure, FACTS_FILE } from './configure.ts';
import type { NamedRecipe } from './recipe.ts';
import { archivesOf, isBinaryPackage } from './sources.ts';
import { compilerEnvironment } from './toolchain.ts';

const STEP_FUNCTIONS = join(import.meta.dirname, 'steps.sh');

export class WorkTree {
  readonly source: string;
  /** What a library installs for the packages that need it. */
  readonly stage: string;
  private readonly sysroot: string;
  private readonly log: string;

  constructor(
    private readonly recipe: NamedRecipe,
    private readonly folder: string,
  ) {
    this.source = join(folder, 'source');
    this.stage = join(folder, 'stage');
    this.sysroot = join(folder, 'sysroot');
    this.log = join(folder, 'log');
  }

  /** `archives` are the recipe's, in order. `libraries` are the stages of the recipes that it needs. */
  async compile(archives: string[], libraries: string[], report: (step: string) => void): Promise<void> {
    const { recipe } = this;
    for (const folder of [this.sysroot, this.stage]) {
      await rm(folder, { recursive: true, force: true });
      await mkdir(folder, { recursive: true });
    }
    for (const library of libraries) await cp(library, this.sysroot, { recursive: true });
    await writeFile(this.log, '');
    const env = {
      ...compilerEnvironment(this.sysroot, recipe.cflags),
      STAGE: this.stage,
      RECIPE: recipe.folder,
      PORT: recipe.port,
    };

    const stamp = join(this.folder, 'configured');
    const key = this.configurationKey();
    if ((await readFile(stamp, 'utf8').catch(() => '')) !== key) {
      report('configuring');
      await rm(stamp, { force: true });
      await this.unpack(archives);
      if (recipe.configure) await configure(recipe.configure, { cwd: this.source, env, log: this.log });
      await writeFile(stamp, key);
    }

    report('compiling');
    // No makefile knows that a program depends on the C library.
    for (const program of Object.keys(recipe.programs ?? {})) await rm(join(this.source, program), { force: true });
    const options = { cwd: this.source, env, log: this.log };
    for (const step of recipe.steps) {
      const label = `\`${step}\``;
      await run('bash', ['-euo', 'pipefail', '-c', `. "$0"; ${step}`, STEP_FUNCTIONS], { ...options, label });
    }
  }

  private configurationKey(): string {
    const { recipe } = this;
    const compilerParts = ['include', 'bin'].map((part) => join(this.sysroot, part)).filter(existsSync);
    return keyOf(
      JSON.stringify([archivesOf(recipe).map(({ sha256 }) => sha256), recipe.skipDebianPatches]),
      JSON.stringify([recipe.configure, recipe.cflags]),
      keyOfFiles(...this.ownPatches(), ...compilerParts, ...(recipe.port ? [recipe.port] : [])),
      recipe.configure ? keyOfFiles(FACTS_FILE) : '',
    );
  }

  private async unpack([upstream, ...overlays]: string[]): Promise<void> {
    const options = { cwd: this.source, log: this.log };
    await rm(this.source, { recursive: true, force: true });
    await mkdir(this.source);
    if (upstream && isBinaryPackage(upstream)) {
      const env = compilerEnvironment(this.sysroot);
      await run('bash', ['-c', '"$AR" p "$0" data.tar.xz | tar -xJof -', upstream], { ...options, env });
    } else if (upstream) await run('tar', ['-xof', upstream, '--strip-components=1'], options);
    for (const overlay of overlays) {
      if (overlay.endsWith('.diff.gz')) await run('bash', ['-c', 'gzip -dc "$0" | patch -p1 -f', overlay], options);
      else await run('tar', ['-xof', overlay], options);
    }
    for (const patch of [...(await this.debianPatches()), ...this.ownPatches()]) {
      await run('patch', ['-p1', '-f', '-i', patch], { ...options, label: `Applying ${patch}` });
    }
    // With equal dates, make takes the generated files that the archive ships as current, and wants no autotools.
    const now = new Date();
    const files = await readdir(this.source, { recursive: true });
    await Promise.all(files.map((file) => lutimes(join(this.source, file), now, now)));
  }

  private async debianPatches(): Promise<string[]> {
    const folder = join(this.source, 'debian/patches');
    const series = await readFile(join(folder, 'series'), 'utf8').catch(() => '');
    const names = series.match(/^[^#\s]+/gm) ?? [];
    return names.filter((name) => !this.recipe.skipDebianPatches?.includes(name)).map((name) => join(folder, name));
  }

  private ownPatches(): string[] {
    const names = readdirSync(this.recipe.folder).filter((name) => name.endsWith('.patch'));
    return names.sort().map((name) => join(this.recipe.folder, name));
  }
}
