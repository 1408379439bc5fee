/** `shellkeep lint`: lists what is wrong with a pack, as a compiler would. */
import { availableCommands } from '../../game/helpers/available-commands.ts';
import { lintPack } from '../../packs/lint/lint.ts';
import { describeProblem } from '../../packs/problem.ts';
import { bootMachine } from '../../system/machine.ts';
import { packCommand, type PackFlags, select } from '../pack-options.ts';
import { loadPrograms } from '../programs.ts';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const lint = packCommand('lint')
  .description('look for mistakes in missions, without running them')
  .option('--strict', 'fail on warnings too')
  .action(async (words: string[], flags: PackFlags & { strict?: true }) => {
    const { pack, entries } = await select(words, flags);
    const problems = lintPack(pack, { entries, commands: availableCommands(bootMachine(loadPrograms())) });
    for (const problem of problems)
      console.log(describeProblem({ ...problem, message: `${problem.severity}: ${problem.message}` }));
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    console.log(`${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`);
    if (flags.strict ? problems.length : errors) process.exitCode = 1;
  });
