/** `shellkeep new`: writes a mission to start from, and adds it to the nearest index. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { quote } from '../../game/text/quote.ts';
import { decode, encode } from '../../base/text.ts';
import { guessList } from '../../packs/import/import-pack.ts';
import { toPlainText } from '../../packs/import/plain-text.ts';
import { titleFromName } from '../../packs/metadata.ts';
import { INDEX_NAMES } from '../../packs/mission-list.ts';
import { PackError } from '../../packs/pack.ts';
import { missionTemplate } from '../../packs/template.ts';
import { IS_PACKAGE } from '../installation.ts';
import { type PackFlags, packOption } from '../pack-options.ts';
import { CAMPAIGN_FOLDER, readPack } from '../read-pack.ts';

/** Nothing that an index file would read differently, or that leaves the pack. */
const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]*$/u;

/** A pack without an index plays all its missions, and must go on doing so. */
function linesForOthers(pack: string, added: string): string {
  return guessList(readPack(pack))
    .flatMap(({ id }) => (id === added ? [] : `${id}\n`))
    .join('');
}

function addToIndex(pack: string, names: readonly string[]): string {
  const candidates = names.flatMap((_, depth) =>
    INDEX_NAMES.toReversed().map((name) => ({ depth, path: join(pack, ...names.slice(0, depth), name) })),
  );
  const { depth, path } = candidates.findLast((index) => existsSync(index.path)) ?? {
    depth: 0,
    path: join(pack, INDEX_NAMES[0]),
  };
  const entry = names.slice(depth).join('/');
  // An index in another encoding cannot take a line of UTF-8 as it is.
  const listed = existsSync(path) ? decode(toPlainText(path, readFileSync(path))) : linesForOthers(pack, entry);
  writeFileSync(path, encode(`${listed.replace(/[^\n]$/, '$&\n')}${entry}\n`));
  return path;
}

export const newMission = new Command('new')
  .description('write a working mission, with its tests, to start from')
  .argument('<name>', 'its path within the pack, such as cellar/01_key')
  .addOption(packOption())
  .action((name: string, { pack }: PackFlags) => {
    if (IS_PACKAGE && pack === CAMPAIGN_FOLDER)
      throw new PackError(`name a folder for your missions: shellkeep new --pack my-missions ${quote(name)}`);
    const names = name.replace(/\/+$/, '').split('/');
    if (!names.every((part) => NAME.test(part))) {
      throw new PackError(`${name}: a mission's name is a path within the pack, made of letters, digits and _ . + -`);
    }
    const folder = join(pack, ...names);
    if (existsSync(folder)) throw new PackError(`${folder} already exists`);
    mkdirSync(folder, { recursive: true });
    for (const [file, text] of Object.entries(missionTemplate(titleFromName(names.join('/')))))
      writeFileSync(join(folder, file), text);
    const target = `--pack ${quote(pack)} ${names.join('/')}`;
    console.log(`Wrote ${folder}, and listed it in ${addToIndex(pack, names)}.`);
    console.log(`Play it: shellkeep play -Rd ${target}\nTest it: shellkeep test ${target}`);
  });
