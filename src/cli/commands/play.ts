/** `shellkeep play`: the game, in the user's own terminal. */
import { Option } from 'commander';
import { Game } from '../../game/game.ts';
import { type GameOptions, type Mode, MODES } from '../../game/state/options.ts';
import { Terminal } from '../../kernel/tty/terminal.ts';
import { lintStructure } from '../../packs/lint/structure.ts';
import { listMissions } from '../../packs/mission-list.ts';
import { describeProblem, type Problem } from '../../packs/problem.ts';
import { bootMachine } from '../../system/machine.ts';
import { printAdvice } from '../advice.ts';
import { speakLanguages } from '../locales.ts';
import {
  languageOption,
  packCommand,
  type PackFlags,
  requireWholeList,
  select,
  splitLanguages,
  usersLanguages,
} from '../pack-options.ts';
import { nodeAddonHost } from '../addons/host.ts';
import { loadPrograms } from '../programs.ts';
import { SavedGame, type SaveFlags } from '../saved-game.ts';
import { connect, forwardSignals } from '../streams.ts';

interface Flags extends PackFlags, SaveFlags {
  readonly language?: string;
  readonly mode?: Mode;
  readonly debug?: true;
  readonly verboseDebug?: true;
  readonly quiet?: true;
  readonly color: boolean;
  readonly plain?: true;
  readonly coach: boolean;
  readonly startupFiles: boolean;
  readonly command?: string;
}

const isUnreadable = ({ severity, file }: Problem): boolean => severity === 'error' && file.endsWith('.json');

function gameOptions(flags: Flags): GameOptions {
  return {
    languages: flags.language === undefined ? usersLanguages() : splitLanguages(flags.language),
    mode: flags.debug || flags.verboseDebug ? 'debug' : flags.mode,
    verbose: flags.verboseDebug,
    quiet: flags.quiet,
    colour: flags.color && !process.env.NO_COLOR && process.stdout.isTTY === true,
    plain: flags.plain,
    safeStart: !flags.startupFiles,
  };
}

export const play = packCommand('play')
  .description('play the game in this terminal')
  .addOption(languageOption())
  .addOption(new Option('-M, --mode <mode>', 'passport asks for a name; debug needs no password').choices(MODES))
  .option('-d, --debug', 'the same as -M debug')
  .option('-D, --verbose-debug', 'debug mode, with a report of what each script changes in the shell')
  .option('-q, --quiet', 'no welcome, and no reminder as each mission starts')
  .option('-n, --no-color', 'no colours')
  .option('--plain', 'no frames, art or pager, for screen readers')
  .option('--no-coach', 'no advice after a command that went wrong')
  .option('--no-startup-files', 'start without your start-up files, such as ~/.bashrc, when one of them hangs')
  .option('-R, --restart', 'start a new game; the old one is kept beside it, as a .bak file')
  .option('--save <file>', 'keep the game in this file, which may come from the page')
  .option('-c, --command <command>', "run a command in the game's shell, and exit with its status")
  .action(async (words: string[], flags: Flags) => {
    const selection = await select(words, flags);
    if (words.length) requireWholeList(selection);
    // The game passes over what it cannot read, such as a broken mission.json.
    const { pack, entries } = selection;
    const faults = [...lintStructure(pack, listMissions(pack, entries).entries)].filter(isUnreadable);
    for (const problem of [...(pack.notes ?? []).filter(({ leads }) => leads), ...faults])
      console.error(`warning: ${describeProblem(problem)}`);
    const kernel = bootMachine(loadPrograms(), { addons: nodeAddonHost() });
    const options = { ...gameOptions(flags), entries: selection.entries };
    const saved = new SavedGame(kernel, options, flags);
    speakLanguages(saved.languages);
    const game = new Game(kernel, saved.packFor(selection.pack), saved.options);
    saved.follow(game);
    const { stdio, close } = connect(game);
    const isCoached = flags.coach && saved.options.coach !== false && flags.command === undefined;
    if (isCoached && stdio instanceof Terminal) printAdvice(game, kernel, stdio, saved.options.colour);
    forwardSignals((signal) => kernel.kill(-game.shellPid, signal));
    try {
      process.exitCode = await game.play(stdio, { command: flags.command });
    } finally {
      await saved.close();
      game.stop();
      close();
    }
  });
