/** `shellkeep link`: the link that the teacher's page makes. */
import { basename, resolve } from 'node:path';
import { digest } from '../../base/digest.ts';
import { hashPassword } from '../../game/state/password.ts';
import { writeFragment } from '../../lessons/fragment.ts';
import { asEditOf, newLessonId } from '../../lessons/identity.ts';
import { fitsInLink, makeLink, type SharedPack } from '../../lessons/make-link.ts';
import { CAMPAIGN_EDITION, type Link, LINK_LIMITS, ListSettings } from '../../lessons/settings.ts';
import { missingPredecessors } from '../../lessons/warnings.ts';
import { combinePacks } from '../../packs/combine.ts';
import { obstaclesToSharing } from '../../packs/lint/summary.ts';
import { hasIndex, withIndex } from '../../packs/mission-list.ts';
import { locate, type Pack, PackError } from '../../packs/pack.ts';
import { describeProblem } from '../../packs/problem.ts';
import { packOfLink, readLink } from '../given-link.ts';
import { lintSelection } from '../lint-selection.ts';
import { readArchive, readCampaign } from '../load-pack.ts';
import {
  numberBetween,
  packCommand,
  type PackFlags,
  requireWholeList,
  select,
  type Selection,
} from '../pack-options.ts';
import { CAMPAIGN_FOLDER } from '../read-pack.ts';

interface Flags extends PackFlags, Omit<ListSettings, 'pack' | 'password'> {
  readonly site?: string;
  readonly edit?: string;
  readonly newLesson?: true;
  readonly password?: string;
  readonly packUrl?: string;
}

async function share(pack: Pack, { pack: path, packUrl: url }: Flags): Promise<SharedPack> {
  const { makeArchive, openArchive } = await import('../../packs/import/open-archive.ts');
  const [name, remade, original] = [basename(resolve(path)), await makeArchive(pack), readArchive(path)];
  // A folder is read more leniently than an archive: the teacher should hear of a refusal before the students do.
  await openArchive(name, remade);
  if (!url && fitsInLink(remade)) return { name, archive: remade, sharing: 'link' };
  if (!original)
    throw new PackError(`${path}: to share this pack by URL or as a file, zip it, and name the zip with --pack`);
  if (!url) console.error(`The pack is too large for a link: students will be asked for the file ${name}.`);
  return { name, archive: original, sharing: url ? 'url' : 'file', url };
}

function missionsOf(selection: Selection): { missions: string[]; pack: Pack } {
  const entries = requireWholeList(selection);
  const missions = entries.flatMap(({ id, dummy }) => (dummy ? [] : id));
  if (!missions.length) throw new PackError('there is no mission to play');
  // Without an index, an archive's only folder is taken for wrapping, and the missions' paths change.
  const pack = hasIndex(selection.pack) ? selection.pack : withIndex(selection.pack, entries);
  for (const [id, needed] of missingPredecessors(pack, missions))
    console.error(`${id} needs ${needed.join(' and ')} before it.`);
  return { missions, pack };
}

type Rules = Omit<ListSettings, 'pack'>;

function warnOfObstacles(selection: Selection, rules: Rules): void {
  for (const problem of obstaclesToSharing(lintSelection(selection, true), rules))
    console.error(`warning: ${describeProblem(problem)}`);
}

async function linkTo(words: readonly string[], flags: Flags, rules: Rules): Promise<Link> {
  const selection = await select(words, flags);
  const { missions, pack } = missionsOf(selection);
  if (flags.pack !== CAMPAIGN_FOLDER) warnOfObstacles(selection, rules);
  const shared = flags.pack === CAMPAIGN_FOLDER ? undefined : await share(pack, flags);
  return makeLink({ ...rules, missions: words.length || shared ? missions : undefined }, shared);
}

/** A link's address holds for the very archive that it was made with, and for no other. */
function keptUrl({ settings: { pack: named } }: Link, path: string): string | undefined {
  const archive = named?.url && readArchive(path);
  return archive && digest(archive) === named.sha256 ? named.url : undefined;
}

/** The missions and the pack stay as they are, unless others are named. */
async function changed(original: Link, words: readonly string[], given: Flags, rules: Rules): Promise<Link> {
  const { missions, pack: named } = original.settings;
  const flags = { ...given, packUrl: given.packUrl ?? keptUrl(original, given.pack) };
  const wanted = words.length ? words : (missions ?? []);
  if (flags.pack !== CAMPAIGN_FOLDER) {
    const own = await select(wanted, flags);
    // The builder can mix a teacher's missions with ours.
    const isMixed = own.entries.some((entry) => !locate(own.pack, entry) && locate(readCampaign(), entry));
    if (!isMixed) return linkTo(wanted, flags, rules);
    const both = missionsOf({ ...own, pack: combinePacks(readCampaign(), own.pack) });
    warnOfObstacles({ ...own, entries: own.entries.filter((entry) => locate(own.pack, entry)) }, rules);
    return makeLink({ ...rules, missions: both.missions }, await share(own.pack, flags));
  }
  if (!named) return words.length ? linkTo(words, flags, rules) : makeLink(rules);
  // A link holds an archive made anew, so no file of the teacher's would match its digest.
  if (flags.packUrl && original.archive)
    throw new PackError('--pack-url needs the archive that is hosted there: name it with --pack');
  let chosen = missions;
  if (words.length) {
    const own = await packOfLink(original, undefined);
    chosen = missionsOf({
      pack: own ? combinePacks(readCampaign(), own) : readCampaign(),
      entries: [...words],
    }).missions;
  }
  const { settings } = makeLink({ ...rules, missions: chosen });
  const pack = { ...named, url: flags.packUrl ?? named.url };
  return { settings: { ...settings, pack }, archive: original.archive };
}

export const link = packCommand('link')
  .description('make a link that plays the chosen missions')
  .option('--edit <link>', "the same lesson, changed: students' games go on, and what is not given stays")
  .option('--new-lesson', 'a lesson apart from any other, even with the same title and missions')
  .option('--site <url>', 'where the game is hosted; without it, only the part from # on is printed')
  .option('--title <text>', 'the name of the lesson')
  .option('-L, --language <code>', "such as fr; by default, each student's own")
  .option('--password <text>', 'the admin password; the link holds only its hash')
  .option('--time-factor <number>', 'multiplies time limits', numberBetween(1, LINK_LIMITS.timeFactor))
  .option('--pack-url <url>', 'where the archive given to --pack is hosted')
  .option('--passport', 'students give their name')
  .option('--no-passport', 'they do not (the default)')
  .option('--free-skipping', 'students may skip missions without the password')
  .option('--no-free-skipping', 'they may not (the default)')
  .option('--hints', 'hints (the default)')
  .option('--no-hints', 'no hints')
  .option('--coach', 'advice after a line that went wrong (the default)')
  .option('--no-coach', 'no such advice')
  .option('--undo', 'students may undo a command (the default)')
  .option('--no-undo', 'they may not')
  .option('--xray', "the X-ray of a line, and git's graph (the default)")
  .option('--no-xray', 'neither')
  .action(async (words: string[], flags: Flags) => {
    const original = flags.edit === undefined ? undefined : readLink(flags.edit);
    if (flags.packUrl && flags.pack === CAMPAIGN_FOLDER && !original?.settings.pack)
      console.error('--pack-url is ignored: it needs --pack, with the archive hosted there.');
    const typed = flags.password ? await hashPassword(flags.password) : undefined;
    const password = flags.password === undefined ? original?.settings.password : typed;
    const rules = { ...(original?.settings ?? { campaign: CAMPAIGN_EDITION }), ...flags, password };
    const made = await (original ? changed(original, words, flags, rules) : linkTo(words, flags, rules));
    const edited = original ? asEditOf(original.settings, made.settings) : made.settings;
    const settings = flags.newLesson ? { ...edited, id: newLessonId(), edition: undefined } : edited;
    const [issue] = ListSettings.safeParse(settings).error?.issues ?? [];
    if (issue) throw new PackError(`a link cannot hold this ${issue.path.join(' ')}`);
    const site = flags.site ?? /https?:\/\/[^\s#]*?(?=#|%23)/.exec(flags.edit ?? '')?.[0] ?? '';
    console.log(`${site.replace(/#.*/, '')}#${writeFragment({ ...made, settings })}`);
  });
