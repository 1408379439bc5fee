/** Gives back what a trip through Windows takes from a pack: its symbolic links and its run bits. */
import { say } from '../../base/words.ts';
import { Mode } from '../../kernel/abi/files.ts';
import { decode } from '../../base/text.ts';
import {
  addToPack,
  joinPath,
  locate,
  type Pack,
  PackError,
  type PackFile,
  packFile,
  parentPath,
  walk,
} from '../pack.ts';

/** Git without symbolic links writes the target into a file, with no newline. */
const LINK_AS_TEXT = /^(?:[^\s/\\]+[/\\])+[^\s/\\]+$|^[\w.-]+\.sh$/;
const LONGEST_LINK = 255;
const IN_BIN = /(^|\/)s?bin\/[^/]+$/;

function filesOf(pack: Pack): [string, PackFile][] {
  return [...walk(pack)].filter((entry): entry is [string, PackFile] => entry[1].type === 'file');
}

export function restoreLinks(pack: Pack): void {
  if ([...walk(pack)].some(([, { type }]) => type === 'symlink')) return;
  for (const [path, file] of filesOf(pack)) {
    const text = file.content.length <= LONGEST_LINK ? decode(file.content) : '';
    if (!LINK_AS_TEXT.test(text)) continue;
    const target = text.replaceAll('\\', '/');
    const found = locate(pack, joinPath(parentPath(path), target));
    if (found && found.node !== file) addToPack(pack, path, { type: 'symlink', target });
    else if (target.startsWith('../') && path.endsWith('.sh'))
      throw new PackError(say('{path}: looks like a link to {text}, which is not in the pack', { path, text }));
  }
}

/** Where no file has the bit, or all do, it says nothing. Otherwise the author's choice stands. */
export function restoreRunBits(pack: Pack): void {
  const files = filesOf(pack);
  if (new Set(files.map(([, { mode }]) => mode)).size > 1) return;
  for (const [path, file] of files) {
    const runs = IN_BIN.test(path) || /^(#!|\0asm)/.test(decode(file.content.subarray(0, 4)));
    addToPack(pack, path, packFile(file.content, runs ? Mode.ANY_EXECUTE : 0));
  }
}
