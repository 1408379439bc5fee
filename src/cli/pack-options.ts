/** The arguments that several subcommands share: which pack, which of its missions, which language. */
import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { type ListEntry, listMissions } from '../packs/mission-list.ts';
import { locate, type Pack, PackError } from '../packs/pack.ts';
import { describeProblem } from '../packs/problem.ts';
import { loadPack } from './load-pack.ts';
import { CAMPAIGN_FOLDER } from './read-pack.ts';

export interface PackFlags {
  readonly pack: string;
}

export interface Selection {
  readonly pack: Pack;
  readonly entries: string[];
}

export function packOption(): Option {
  return new Option('--pack <path>', 'a folder of missions, or an archive of one').default(
    CAMPAIGN_FOLDER,
    "Shellkeep's own",
  );
}

export function languageOption(): Option {
  return new Option('-L, --language <list>', 'languages in order of preference, such as fr or it:fr');
}

export function packCommand(name: string): Command {
  return new Command(name)
    .argument('[entry...]', "missions, folders or index files within the pack (default: the pack's index)")
    .addOption(packOption());
}

export function numberBetween(
  least: number,
  most: number,
  kind: 'number' | 'whole number' = 'number',
): (word: string) => number {
  return (word) => {
    const value = word.trim() ? Number(word) : NaN;
    if (value >= least && value <= most && (kind === 'number' || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`It must be a ${kind} from ${least} to ${most}.`);
  };
}

export function splitLanguages(list: string): string[] {
  return list.split(/[:,]/);
}

/** As gettext reads them from the environment. */
export function usersLanguages(): string[] {
  const { LANGUAGE, LC_ALL, LC_MESSAGES, LANG } = process.env;
  return splitLanguages(LANGUAGE || LC_ALL || LC_MESSAGES || LANG || '');
}

/** An entry may also be given as the shell completes it: from the working directory. */
function withinPack(pack: Pack, folder: string, entry: string): string {
  const [mark, path] = entry.startsWith('!') ? ['!', entry.slice(1)] : ['', entry];
  if ((!isAbsolute(path) && locate(pack, path)) || !existsSync(path)) return entry;
  return mark + (relative(folder, resolve(path)).replaceAll(sep, '/') || '.');
}

export async function select(entries: readonly string[], flags: PackFlags): Promise<Selection> {
  const pack = await loadPack(flags.pack);
  return { pack, entries: entries.map((entry) => withinPack(pack, flags.pack, entry)) };
}

export function requireWholeList(selection: Selection): readonly ListEntry[] {
  const { entries, problems } = listMissions(selection.pack, selection.entries);
  if (problems.length) throw new PackError(problems.map(describeProblem).join('\n'));
  return entries;
}
