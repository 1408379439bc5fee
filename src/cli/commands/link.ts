/** `shellkeep link`: the link that the teacher's page makes. */
import { basename, resolve } from 'node:path';
import { hashPassword } from '../../game/state/password.ts';
import { writeFragment } from '../../lessons/fragment.ts';
import { fitsInLink, makeLink, type SharedPack } from '../../lessons/make-link.ts';
import { LINK_LIMITS, ListSettings } from '../../lessons/settings.ts';
import { missingPredecessors } from '../../lessons/warnings.ts';
import { hasIndex, withIndex } from '../../packs/mission-list.ts';
import { type Pack, PackError } from '../../packs/pack.ts';
import { readArchive } from '../load-pack.ts';
import { numberBetween, packCommand, type PackFlags, requireWholeList, select } from '../pack-options.ts';
import { CAMPAIGN_FOLDER } from '../read-pack.ts';

interface Flags extends PackFlags, Omit<ListSettings, 'pack' | 'password'> {
  readonly site: string;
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

export const link = packCommand('link')
  .description('make a link that plays the chosen missions')
  .option('--site <url>', 'where the game is hosted; without it, only the part from # on is printed', '')
  .option('--title <text>', 'the name of the lesson')
  .option('-L, --language <code>', "such as fr; by default, each student's own")
  .option('--passport', 'students give their name')
  .option('--password <text>', 'the admin password; the link holds only its hash')
  .option('--free-skipping', 'students may skip missions without the password')
  .option('--no-hints', 'no hints')
  .option('--time-factor <number>', 'multiplies time limits', numberBetween(1, LINK_LIMITS.timeFactor))
  .option('--pack-url <url>', 'where the archive given to --pack is hosted')
  .action(async (words: string[], flags: Flags) => {
    const isOwn = flags.pack !== CAMPAIGN_FOLDER;
    if (flags.packUrl && !isOwn)
      console.error('--pack-url is ignored: it needs --pack, with the archive hosted there.');
    const selection = await select(words, flags);
    const entries = requireWholeList(selection);
    const missions = entries.flatMap(({ id, dummy }) => (dummy ? [] : id));
    if (!missions.length) throw new PackError('there is no mission to play');
    // Without an index, an archive's only folder is taken for wrapping, and the missions' paths change.
    const pack = hasIndex(selection.pack) ? selection.pack : withIndex(selection.pack, entries);
    for (const [id, needed] of missingPredecessors(pack, missions))
      console.error(`${id} needs ${needed.join(' and ')} before it.`);
    const password = flags.password ? await hashPassword(flags.password) : undefined;
    const shared = isOwn ? await share(pack, flags) : undefined;
    const made = makeLink({ ...flags, password, missions: words.length || shared ? missions : undefined }, shared);
    const [issue] = ListSettings.safeParse(made.settings).error?.issues ?? [];
    if (issue) throw new PackError(`a link cannot hold this ${issue.path.join(' ')}`);
    console.log(`${flags.site.replace(/#.*/, '')}#${writeFragment(made)}`);
  });
