/** `shellkeep scorm`: a lesson as a package for a learning platform. */
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Command } from 'commander';
import { PackError } from '../../packs/pack.ts';
import { packOfLink, readLink } from '../given-link.ts';
import { readSite } from '../site/site-files.ts';

export const scorm = new Command('scorm')
  .description('make a SCORM 1.2 package of a lesson')
  .argument('<out>', 'the zip to write')
  .requiredOption('--link <link>', "the lesson's link")
  .option('--pack <archive>', "the lesson's own pack, if the link does not hold it")
  .action(async (out: string, flags: { link: string; pack?: string }) => {
    if (existsSync(out) && !/\.zip$/i.test(out)) throw new PackError(`${out}: this exists, and is not a zip`);
    const link = readLink(flags.link);
    const own = await packOfLink(link, flags.pack);
    const { makePackage, megabytes } = await import('../../scorm/package.ts');
    const files = readSite();
    const site = { paths: [...files.keys()], read: async (path: string) => files.get(path) ?? new Uint8Array() };
    const { zip, missions, warning } = await makePackage(site, link.settings, own);
    mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, zip);
    if (warning) console.error(warning);
    console.log(`${out}: ${megabytes(zip)} MB, ${missions} ${missions === 1 ? 'mission' : 'missions'}.`);
  });
