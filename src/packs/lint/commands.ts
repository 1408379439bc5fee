/** Finds what a pack needs and the machine lacks: programs, root, a network. */
import { say } from '../../base/words.ts';
import { describeNeed, needOf, programName, SUPERUSERS, NETWORK } from '../needs.ts';
import type { Problem } from '../problem.ts';
import type { Script } from './script.ts';

export const BUILTINS =
  `. : [ alias bg bind break builtin caller cd command compgen complete compopt continue declare dirs disown
echo enable eval exec exit export false fc fg getopts hash help history jobs kill let local logout mapfile popd printf
pushd pwd read readarray readonly return set shift shopt source suspend test times trap true type typeset ulimit umask
unalias unset wait`.split(/\s/);

function describe(program: string, isProbed: boolean): string {
  const need = needOf(program);
  const name = describeNeed(need);
  if (isProbed) return say('this pack needs {name}, unless it has a fallback', { name });
  if (name === program) return say('this pack needs {name}, which is not installed', { name });
  const user = program === NETWORK ? 'git' : program;
  return say('this pack needs {name} (for {user}), which the game does not have', { name, user });
}

/**
 * A script that tests for a command may well do without it, so that is only a warning. `isRun` tells the scripts that
 * something runs from those that are only data.
 */
export function* lintCommands(
  scripts: ReadonlyMap<string, Script>,
  available: Iterable<string>,
  isRun: (file: string) => boolean,
): Generator<Problem> {
  const all = [...scripts.values()];
  // The game's own sudo only refuses.
  const installed = [...available].filter((name) => !SUPERUSERS.includes(name));
  const known = new Set([...BUILTINS, ...installed, ...all.flatMap(({ defined }) => defined)]);
  const probed = new Set(all.flatMap((script) => script.probed.map(({ text }) => text)));
  for (const [file, script] of scripts) {
    const reported = new Set<string>();
    const mentions = isRun(file) ? [...script.commands, ...script.probed] : [];
    for (const { text, line } of mentions.sort((a, b) => a.line - b.line)) {
      const name = programName(text);
      const need = needOf(name);
      if (known.has(name) || reported.has(need) || (name.includes('/') && name !== NETWORK)) continue;
      reported.add(need);
      // Whoever finds sudo here still does not become root.
      const isProbed = probed.has(name) && !SUPERUSERS.includes(name);
      const problem = { file, line, message: describe(name, isProbed), kind: `needs ${need}` };
      yield isProbed ? { ...problem, severity: 'warning' } : { ...problem, severity: 'error', leads: true };
    }
  }
}
