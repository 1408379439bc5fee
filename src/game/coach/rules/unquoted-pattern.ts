import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import type { SilentRule } from '../scene.ts';

const TAKES_PATTERN = /^-i?(name|path|wholename|lname)$/;

/** `find . -name *.txt`, where the shell has found matches of its own. */
export const unquotedPattern: SilentRule = ({ commands, line }) => {
  for (const command of commands.filter(({ name }) => name === 'find')) {
    const pattern = command.words.find(
      (word, index) => word.isPattern && TAKES_PATTERN.test(command.words[index - 1]?.value ?? ''),
    );
    const finds = line.runs.filter(({ program }) => program === 'find');
    if (!pattern || pattern.isComputed || !finds.length || finds.some(({ argv }) => argv.includes(pattern.value)))
      continue;
    return fix(
      say('The shell replaced {pattern} with names from here before `find` saw it, so quote it', {
        pattern: code(pattern.text),
      }),
      command.with(pattern, `'${pattern.value}'`),
    );
  }
  return undefined;
};
