/**
 * A pack as the players of one language need it: without the catalogues, texts, hints and titles of the others. A
 * mission that lacks the language keeps them all, and so does a file that a script names.
 */
import { baseOf, ENGLISH } from '../base/languages.ts';
import { decode } from '../base/text.ts';
import {
  addToPack,
  emptyPack,
  listNames,
  locate,
  type Pack,
  type PackFile,
  packFile,
  parentPath,
  readText,
  walk,
} from './pack.ts';
import { parseCatalogue } from './catalogue.ts';

const IN_MISSION = /^\$\{?MISSION_DIR\}?\/([^$]+)$/;
/** The engine reads these, and no script has to. */
const ENGLISH_TEXT = /^(goal|treasure-msg|skip)\/en\.txt$/;
const BY_LANGUAGE = { i18n: /^([a-z]{2,3}(?:_\w+)?)\.po$/, hints: /^([a-z]{2,3}(?:_\w+)?)\.txt$/ };

function languagesOfFolder(pack: Pack, folder: string, kind: keyof typeof BY_LANGUAGE): string[] {
  return listNames(pack, `${folder}/${kind}`).flatMap((name) => BY_LANGUAGE[kind].exec(name)?.[1] ?? []);
}

function foldersOf(pack: Pack): string[] {
  return [
    ...new Set([...walk(pack)].filter(([path]) => /\/(i18n|hints)$/.test(path)).map(([path]) => parentPath(path))),
  ];
}

/** Without their regions, and without English. */
export function languagesOfPack(pack: Pack): string[] {
  const all = foldersOf(pack).flatMap((folder) => [
    ...languagesOfFolder(pack, folder, 'i18n'),
    ...languagesOfFolder(pack, folder, 'hints'),
  ]);
  return [...new Set(all.map(baseOf))].filter((language) => language !== ENGLISH).sort();
}

/** Each file of a mission that is about a language, and whether `language` needs it. */
function* sortFiles(pack: Pack, folder: string, language: string): Generator<[name: string, isWanted: boolean]> {
  const hinted = languagesOfFolder(pack, folder, 'hints');
  for (const other of hinted) yield [`hints/${other}.txt`, baseOf(other) === language || !hinted.includes(language)];

  const translated = languagesOfFolder(pack, folder, 'i18n');
  const isSpoken = language === ENGLISH || translated.includes(language);
  for (const other of translated) {
    const isWanted = !isSpoken || [language, ENGLISH].includes(baseOf(other));
    yield [`i18n/${other}.po`, isWanted];
    for (const pair of parseCatalogue(readText(pack, `${folder}/i18n/${other}.po`) ?? '')) {
      const [original, target] = pair.map((text) => IN_MISSION.exec(text)?.[1]);
      if (!original || !target || original === target) continue;
      yield [target, isWanted];
      const isReplaced = ENGLISH_TEXT.test(original) && Boolean(readText(pack, `${folder}/${target}`));
      if (other === language) yield [original, !isReplaced];
    }
  }
}

function withOneTitle(file: PackFile, language: string): PackFile {
  try {
    const details = JSON.parse(decode(file.content)) as { title: Record<string, string> };
    const title = Object.entries(details.title).filter(([name]) => baseOf(name) === language);
    if (!title.some(([name]) => name === language)) return file;
    return packFile(`${JSON.stringify({ ...details, title: Object.fromEntries(title) })}\n`);
  } catch {
    return file;
  }
}

export function inOneLanguage(pack: Pack, language: string): Pack {
  const scripts = [...walk(pack)].flatMap(([path, node]) =>
    node.type === 'file' && /\.sh$|\/gshrc$|\/s?bin\//.test(path) ? [{ path, text: decode(node.content) }] : [],
  );
  const [wanted, unwanted] = [new Set<string>(), new Set<string>()];
  for (const folder of foldersOf(pack)) {
    const own = scripts.filter(({ path }) => path.startsWith(`${folder}/`));
    for (const [name, isWanted] of sortFiles(pack, folder, language)) {
      const found = locate(pack, `${folder}/${name}`);
      const isNamed = own.some(({ text }) => text.includes(name));
      if (found?.node.type === 'file') (isWanted || isNamed ? wanted : unwanted).add(found.path);
    }
  }
  const smaller = emptyPack();
  for (const [path, node] of walk(pack)) {
    if (unwanted.has(path) && !wanted.has(path)) continue;
    const hasTitle = node.type === 'file' && /(^|\/)(mission|chapter)\.json$/.test(path);
    addToPack(smaller, path, hasTitle ? withOneTitle(node, language) : node.type === 'directory' ? emptyPack() : node);
  }
  return smaller;
}
