/**
 * Which reads of a directory show its entries to the player. Most do not: Tab completion, globs, `grep -r`, a search
 * with `find` and the missions' own scripts all read directories and print little or nothing of them.
 */
import { TerminalFile } from '../../kernel/tty/terminal-file.ts';
import { STDOUT } from '../../kernel/process/descriptors.ts';
import type { Process } from '../../kernel/process/process.ts';

export type Sighting = 'nothing' | 'visible names' | 'all names';

const LS_SHOWS_ALL = /^(-[^-]*[aAf]|--(all|almost-all)$)/;
const LS_LEAVES_OUT = /^(-[^-]*I|--(ignore|hide)(=|$))/;
const TREE_SHOWS_ALL = /^-[^-]*a/;
const TREE_LEAVES_OUT = /^(-[^-]*[IPo]|--(prune|filelimit|gitignore))/;
/** With only these, `find` prints every directory that it meets. */
const FIND_PRINTS_ALL = /^( -(type d|print|maxdepth \d+))*$/;

export function sightingBy(process: Process): Sighting {
  if (!(process.descriptors.get(STDOUT) instanceof TerminalFile)) return 'nothing';
  const { name, argv } = process.command;
  const words = argv.slice(1);
  const lister = (showsAll: RegExp, leavesOut: RegExp): Sighting => {
    if (words.some((word) => leavesOut.test(word))) return 'nothing';
    return words.some((word) => showsAll.test(word)) ? 'all names' : 'visible names';
  };
  if (name === 'ls' || name === 'dir' || name === 'vdir') return lister(LS_SHOWS_ALL, LS_LEAVES_OUT);
  if (name === 'tree') return lister(TREE_SHOWS_ALL, TREE_LEAVES_OUT);
  if (name !== 'find') return 'nothing';
  const start = words.findIndex((word) => /^[-!(]/.test(word));
  return start < 0 || FIND_PRINTS_ALL.test(` ${words.slice(start).join(' ')}`) ? 'all names' : 'nothing';
}

/** Of a process that shows what it lists: whether that is more than directories. */
export function showsFiles({ command: { name, argv } }: Process): boolean {
  if (name === 'tree') return !argv.some((word) => /^-[^-]*d/.test(word));
  return name !== 'find' || !argv.includes('-type');
}
