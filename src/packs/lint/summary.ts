/** Makes a pack's problems into what a person will read. */
import { groupBy } from '../../base/group-by.ts';
import { plural, say } from '../../base/words.ts';
import type { Problem } from '../problem.ts';

/** Up to here, warnings of one kind are a list of things to mend. Past it, they hide everything else. */
const MOST_OF_A_KIND = 10;

/** Each thing that the pack needs, and each flood of warnings, becomes one line: that of its first place. */
export function foldProblems(problems: readonly Problem[]): Problem[] {
  const keyOf = ({ severity, kind, message }: Problem): string => `${severity} ${kind ?? message}`;
  const kinds = groupBy(problems, keyOf);
  return problems.flatMap((problem) => {
    const alike = kinds.get(keyOf(problem)) ?? [];
    const most = problem.leads ? 1 : problem.severity === 'warning' ? MOST_OF_A_KIND : Infinity;
    if (alike.length <= most) return problem;
    if (problem !== alike[0]) return [];
    const values = { message: problem.message, count: alike.length - 1 };
    const message = say(plural('{message} (and {count} more like it)', '{message} (and {count} more like it)'), values);
    return { ...problem, message };
  });
}

/** Of all a pack's problems, those that a teacher must hear of before sharing a link that leaves these missions out. */
export function obstaclesToSharing(
  problems: readonly Problem[],
  settings: { readonly password?: unknown; readonly passport?: unknown },
  leftOut: readonly string[] = [],
): Problem[] {
  const isSetAgain = ({ kind }: Problem): unknown => (kind === 'password' || kind === 'passport') && settings[kind];
  const isLeftOut = ({ file }: Problem): boolean => leftOut.some((id) => file.startsWith(`${id}/`));
  return foldProblems(problems.filter((problem) => problem.leads && !isSetAgain(problem) && !isLeftOut(problem)));
}
