/** `shellkeep lint`: lists what is wrong with a pack, as a compiler would. */
import { describeProblem } from '../../packs/problem.ts';
import { lintSelection } from '../lint-selection.ts';
import { packCommand, type PackFlags, select } from '../pack-options.ts';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const lint = packCommand('lint')
  .description('look for mistakes in missions, without running them')
  .option('--strict', 'fail on warnings too')
  .option('--all', 'list every problem, even where many are of one kind')
  .action(async (words: string[], flags: PackFlags & { strict?: true; all?: true }) => {
    const problems = lintSelection(await select(words, flags), flags.all);
    for (const problem of problems)
      console.log(describeProblem({ ...problem, message: `${problem.severity}: ${problem.message}` }));
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    console.log(`${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`);
    if (flags.strict ? problems.length : errors) process.exitCode = 1;
  });
