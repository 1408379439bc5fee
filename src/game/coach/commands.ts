/** What the coach knows of commands. */
import { BUILTINS } from '../../packs/lint/commands.ts';
import type { Files } from '../../kernel/fs/files.ts';
import { loginEnvironment } from '../../system/user.ts';
import { Place } from '../state/layout.ts';
import { distance, isNear } from './spelling.ts';

/** Those that a beginner most likely meant, the likeliest first. */
const EVERYDAY =
  `ls cd cat gsh pwd mv cp rm mkdir echo grep man less nano touch find head tail sort wc clear rmdir chmod tree uniq
cut sed awk tr ps kill tar ln history alias exit help which file diff date cal sleep xargs tee export jobs fg bg top vi
git bash seq du more`.split(/\s/);

/** They read their standard input, so they can follow a pipe. */
export const FILTERS = 'wc sort grep less more head tail uniq cut tr sed awk tee xargs cat nl rev tac column'.split(
  ' ',
);

/** Those of the system, of the missions and of the player. The helpers that are meant for scripts are left out. */
export function commandNames(files: Files, defined: readonly string[]): Set<string> {
  const folders = [...(loginEnvironment().PATH ?? '').split(':'), Place.BIN];
  const installed = folders.flatMap((folder) => (files.canAccess(folder, 'r') ? files.list(folder) : []));
  return new Set([...installed, ...BUILTINS, ...defined]);
}

export const GAME_COMMANDS = ['check', 'goal', 'hint', 'undo', 'skip', 'index'];

/** Well-known programs. A beginner who types one that is missing here has made no typing mistake. */
export const ABSENT =
  `python python3 pip perl ruby node npm java javac php gcc cc g++ clang go cargo emacs code ssh scp curl wget ping
ifconfig ipconfig apt apt-get dpkg yum dnf brew docker htop tmux screen zsh fish mount passwd shutdown reboot open
cowsay fortune git make zip unzip`.split(/\s/);

export const BAD_OPTION =
  /(invalid|unrecognized|unknown|illegal) option|unknown predicate|is ambiguous|invalid (number|trailing)/i;

export const LONG_OPTIONS =
  'help version all recursive force verbose reverse lines words count parents color interactive'.split(' ');

/** The command that was most likely meant. A rare one has to be a better match than an everyday one. */
export function nearestCommand(typed: string, known: ReadonlySet<string>): string | undefined {
  const small = typed.toLowerCase();
  const unmasked = typed.replace(/[1I]/g, 'l').replaceAll('0', 'o');
  if (known.has(unmasked)) return unmasked;
  const rank = (name: string): number => (EVERYDAY.includes(name) ? EVERYDAY.indexOf(name) / 1000 : 0.6);
  const isPlausible = (name: string): boolean =>
    EVERYDAY.includes(name) ? distance(small, name) <= 1.1 || name.length > 5 : name.length > 3 && name[0] === small[0];
  const near = [...known].filter((name) => small.length > 1 && isNear(small, name) && isPlausible(name));
  return near.sort((a, b) => distance(small, a) + rank(a) - distance(small, b) - rank(b))[0];
}
