/**
 * Source packages from the archives that the machine's apt already uses. Its `deb` entries are copied as `deb-src`
 * into a private folder, with lists of their own: this needs no root and leaves the system's set-up alone.
 */
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { exclusively } from './cache.ts';
import { run } from './command.ts';

const APT_CONFIGURATION = '/etc/apt';
const APT_HELPER = '/usr/lib/apt/apt-helper';

/** Handles both formats: one line an entry (`.list`), and deb822 (`.sources`). */
export function asSourceEntries(entries: string): string {
  return entries.replace(/^(\s*)deb(?=\s)/gm, '$1deb-src').replace(/^Types:.*$/gim, 'Types: deb-src');
}

export class Apt {
  private listsUpdated?: Promise<void>;

  constructor(private readonly folder: string) {}

  static isPresent(): boolean {
    return existsSync(APT_CONFIGURATION) && existsSync('/usr/bin/apt-get');
  }

  /**
   * Downloads one file of a source package, given as `name=version`, or a package built from it, which lies in the same
   * folder of the archive. `apt-get source` would fail if a mirror lacked any of the others.
   */
  async download(source: string, file: string, destination: string): Promise<void> {
    await (this.listsUpdated ??= exclusively(this.folder, () => this.updateLists()));
    const listing = await this.aptGet(['source', '--print-uris', source], this.folder);
    const folder = /^'(.*\/)/m.exec(listing.toString())?.[1];
    if (!folder) throw new Error(`apt does not say where ${source} is`);
    await run(APT_HELPER, ['download-file', folder + file, destination]);
  }

  private async updateLists(): Promise<void> {
    for (const part of ['sources', 'lists/partial', 'cache']) await mkdir(join(this.folder, part), { recursive: true });
    const parts = join(APT_CONFIGURATION, 'sources.list.d');
    const files = existsSync(parts) ? (await readdir(parts)).map((name) => join(parts, name)) : [];
    for (const file of [join(APT_CONFIGURATION, 'sources.list'), ...files]) {
      const entries = /\.(list|sources)$/.test(file) ? await readFile(file, 'utf8').catch(() => '') : '';
      // A distribution's archive, as opposed to a vendor's, is where these programs can be.
      if (!/\/(debian|ubuntu)\b|(debian|ubuntu)-archive-keyring/.test(entries)) continue;
      await writeFile(join(this.folder, 'sources', basename(file)), asSourceEntries(entries));
    }
    // One unreachable archive fails the update, while the others may well have the package.
    await this.aptGet(['update'], this.folder).catch(() => undefined);
  }

  private aptGet(args: readonly string[], cwd: string): Promise<Buffer> {
    const settings = [
      'Dir::Etc::SourceList=/dev/null',
      `Dir::Etc::SourceParts=${this.folder}/sources`,
      `Dir::State::Lists=${this.folder}/lists`,
      `Dir::Cache=${this.folder}/cache`,
    ];
    return run('apt-get', ['-qq', ...settings.flatMap((setting) => ['-o', setting]), ...args], { cwd });
  }
}
