#!/usr/bin/env node
/** The `shellkeep` command. Each subcommand is a file of commands/. */
import { Command } from 'commander';
import { languageChain } from '../base/languages.ts';
import { VERSION } from '../game/commands/version.ts';
import { PackError } from '../packs/pack.ts';
import { grade } from './commands/grade.ts';
import { link } from './commands/link.ts';
import { lint } from './commands/lint.ts';
import { newMission } from './commands/new.ts';
import { play } from './commands/play.ts';
import { scorm } from './commands/scorm.ts';
import { serve } from './commands/serve.ts';
import { sh } from './commands/sh.ts';
import { site } from './commands/site.ts';
import { test } from './commands/test.ts';
import { speakLanguages } from './locales.ts';
import { usersLanguages } from './pack-options.ts';

const BAD_INPUT = 2;

const program = new Command('shellkeep')
  .description('A game that teaches the Unix shell, on real GNU bash')
  .version(VERSION);
for (const command of [play, sh, test, lint, newMission, link, scorm, grade, site, serve]) program.addCommand(command);
// Commander's own status for a wrong argument is 1, which here says that tests or checks have failed.
for (const command of [program, ...program.commands])
  command.exitOverride(({ exitCode }) => process.exit(exitCode && BAD_INPUT));

// A reader that has seen enough, as `head` does, is no error.
process.stdout.on('error', () => {});

try {
  speakLanguages(languageChain(usersLanguages()));
  await program.parseAsync();
} catch (error) {
  // The second kind comes from the file system, and names the path.
  if (!(error instanceof PackError || (error instanceof Error && 'syscall' in error))) throw error;
  console.error(`shellkeep: ${error.message}`);
  process.exitCode = BAD_INPUT;
}
