/** Gives back what a trip through Windows takes from a pack, and mends what older releases of GameShell left in it. */
import { say } from '../../base/words.ts';
import { Mode } from '../../kernel/abi/files.ts';
import { decode } from '../../base/text.ts';
import {
  addToPack,
  isFile,
  joinPath,
  locate,
  type Pack,
  PackError,
  type PackFile,
  packFile,
  parentPath,
  readText,
  walk,
} from '../pack.ts';

/** Git without symbolic links writes the target into a file, with no newline. */
const LINK_AS_TEXT = /^(?:[^\s/\\]+[/\\])+[^\s/\\]+$|^[\w.-]+\.sh$/;
const LONGEST_LINK = 255;
const LISTS_PROCESSES = /\b(ps|pgrep|pkill|pidof|killall|pstree)\b/;
const THROUGH_ENV = /^#![ \t]*\/usr\/bin\/env[ \t]+(sh|bash|dash)[ \t]*$/gm;
const IN_BIN = /(^|\/)s?bin\/[^/]+$/;

export function filesOf(pack: Pack): [string, PackFile][] {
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

/**
 * A script that starts through `env` shows in `ps` under the shell's name. Missions about processes seldom notice, as
 * they prefer a compiled program, and here there is no compiler. A script may also write another, hence every line.
 */
export function restoreProcessNames(pack: Pack): void {
  const scripts = filesOf(pack)
    .filter(([path, { content }]) => path.endsWith('.sh') || decode(content.subarray(0, 2)) === '#!')
    .map(([path, file]) => ({ path, file, text: decode(file.content) }));
  if (!scripts.some(({ text }) => LISTS_PROCESSES.test(text))) return;
  for (const { path, file, text } of scripts)
    addToPack(pack, path, packFile(text.replace(THROUGH_ENV, '#!/bin/$1'), file.mode));
}

/** Up to GameShell 0.2.6 a mission's `gshrc` is called `bashrc`. One that the mission's scripts name is their data. */
export function restoreStartUpFiles(pack: Pack): void {
  if (!isFile(pack, 'index.txt')) return;
  for (const [path] of filesOf(pack).filter(([file]) => file.endsWith('/bashrc'))) {
    const folder = parentPath(path);
    const scripts = ['static', 'init', 'check'].flatMap((name) => readText(pack, `${folder}/${name}.sh`) ?? []);
    if (scripts.length && !scripts.join().includes('/bashrc') && !locate(pack, `${folder}/gshrc`))
      addToPack(pack, `${folder}/gshrc`, { type: 'symlink', target: 'bashrc' });
  }
}
