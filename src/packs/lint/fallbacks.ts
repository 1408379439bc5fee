/** Tells a mission that cannot do without a program from one that only tries it. */
import { NETWORK, programName } from '../needs.ts';
import { locate, type Pack, readText, walk } from '../pack.ts';
import { isShellScript, namesIn, readScript } from './script.ts';

/** They have no part in a set-up. */
const LATER_SCRIPT = /\/(check|clean|auto|test|goal)\.sh$/;

/** The mission's set-up has run `program` in vain, and gone on. `isSeen` unless it threw the complaint away. */
export function reliesOn(pack: Pack, mission: string, program: string, isSeen: boolean): boolean {
  const folder = locate(pack, mission)?.node;
  const paths = folder?.type === 'directory' ? [...walk(folder, mission)].map(([path]) => path) : [];
  const uses = paths.flatMap((path) => {
    const text = readText(pack, path) ?? '';
    const { commands } = readScript(isShellScript(path, text) && !LATER_SCRIPT.test(path) ? text : '');
    return commands.filter(({ text: name }) => programName(name) === program);
  });
  if (uses.length) return uses.some(({ isTried }) => !isTried);
  // It is run through a variable, a `#!` line or a shared script. If the pack never names it, a player's alias does.
  const isNamed = ([path]: [string, unknown]): boolean => namesIn(readText(pack, path) ?? '').has(program);
  return isSeen && (program === NETWORK || [...walk(pack)].some(isNamed));
}
