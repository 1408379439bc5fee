/** Finds what the licences page lists. It reads what was really built, so there is no list to keep up by hand. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decode } from '../../src/base/text.ts';
import type { Package, ProgramSource } from '../../src/system/catalogue.ts';

export interface Notice extends Omit<Package, 'files'> {
  readonly text: string;
}

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly repository?: string | { readonly url: string };
  readonly homepage?: string;
}

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)([.-].*)?$|\.licen[cs]e$/i;
/** How npm says that a licence has no SPDX name. */
const OWN_TERMS = /^SEE LICENSE IN/;

export function programNotices(programs: ProgramSource): Promise<Notice[]> {
  return Promise.all(
    programs.catalogue.packages.map(async ({ files, ...about }) => {
      const path = `/usr/share/doc/${about.name}/copyright`;
      const bundle = files.filter((file) => file.kind === 'bundle').find((file) => file.files[0]?.[0] === path);
      if (!bundle) throw new Error(`${about.name} has no ${path}.`);
      return { ...about, text: decode(await programs.load(bundle.asset)) };
    }),
  );
}

/** A manifest names its repository for git, or as GitHub's `owner/name`. */
function sourceOf({ repository, homepage = '' }: Manifest): string {
  const address = typeof repository === 'object' ? repository.url : repository;
  if (!address) return homepage;
  return address
    .replace(/^(github:)?(?=[\w-]+\/[\w.-]+$)/, 'https://github.com/')
    .replace(/^[\w+]+:\/\/(git@)?/, 'https://')
    .replace(/^git@(.*):/, 'https://$1/')
    .replace(/\.git$/, '');
}

/** A library may carry code of others, with their licence beside it: so every folder that is used is looked at. */
function libraryNotice(root: string, used: ReadonlySet<string>): Notice {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Manifest;
  const { name, version, license } = manifest;
  const texts = [...used].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => LICENCE_FILE.test(file))
      .map((file) => (folder === root ? '' : `${basename(file)}:\n\n`) + readFileSync(join(folder, file), 'utf8')),
  );
  const text = texts.join('\n\n') || `This library comes with no licence file. It states: ${license}\n`;
  const licence = license && !OWN_TERMS.test(license) ? license : text.slice(0, text.indexOf('\n'));
  return { name, version, licence, source: sourceOf(manifest), text };
}

/** The npm packages that these bundled files belong to. */
export function libraryNotices(paths: Iterable<string>): Notice[] {
  const folders = new Map<string, Set<string>>();
  for (const id of paths) {
    const path = id.replaceAll('\\', '/').replace(/^\0|\?.*/g, '');
    const root = PACKAGE_FOLDER.exec(path)?.[0];
    if (root) folders.set(root, (folders.get(root) ?? new Set([root])).add(dirname(path)));
  }
  return [...folders].map(([root, used]) => libraryNotice(root, used)).sort((a, b) => (a.name < b.name ? -1 : 1));
}
