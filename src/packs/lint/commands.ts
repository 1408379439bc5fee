/** Finds the commands that a pack runs and the machine lacks. */
import { say } from '../../base/words.ts';
import type { Problem } from '../problem.ts';
import type { Script } from './script.ts';

export const BUILTINS =
  `. : [ alias bg bind break builtin caller cd command compgen complete compopt continue declare dirs disown
echo enable eval exec exit export false fc fg getopts hash help history jobs kill let local logout mapfile popd printf
pushd pwd read readarray readonly return set shift shopt source suspend test times trap true type typeset ulimit umask
unalias unset wait`.split(/\s/);

/** A script that tests for a command may well do without it, so that is only a warning. */
export function* lintCommands(scripts: ReadonlyMap<string, Script>, available: Iterable<string>): Generator<Problem> {
  const all = [...scripts.values()];
  const known = new Set([...BUILTINS, ...available, ...all.flatMap(({ defined }) => defined)]);
  const probed = new Set(all.flatMap((script) => script.probed.map(({ text }) => text)));
  for (const [file, script] of scripts) {
    const reported = new Set<string>();
    for (const { text, line } of [...script.commands, ...script.probed].sort((a, b) => a.line - b.line)) {
      const name = text.replace(/^(\/usr)?(\/local)?\/s?bin\//, '');
      if (known.has(name) || reported.has(name) || name.includes('/')) continue;
      reported.add(name);
      yield probed.has(name)
        ? {
            severity: 'warning',
            file,
            line,
            message: say('this pack needs {name}, unless it has a fallback', { name }),
          }
        : { severity: 'error', file, line, message: say('this pack needs {name}, which is not installed', { name }) };
    }
  }
}
