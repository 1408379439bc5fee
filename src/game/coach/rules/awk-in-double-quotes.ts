import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import type { SilentRule } from '../scene.ts';

const FIELD = /\$(?:\d|NF\b)/g;
/** An action or a comparison, which the value of an option is not. */
const PROGRAM = /^"[^']*(?:[{<>~]|==)[^']*"$/;

/** `awk "{ print $1 }"`. It speaks only if awk got the program without its fields, and with nothing else filled in. */
export const awkInDoubleQuotes: SilentRule = ({ commands, line }) => {
  for (const command of commands.filter(({ name }) => /^[gm]?awk$/.test(name))) {
    const program = command.words.find(({ text }) => PROGRAM.test(text));
    const [field] = program?.value.match(FIELD) ?? [];
    const eaten = program?.value.replace(FIELD, (name) => (name === '$0' ? 'bash' : '')) ?? '';
    if (!program || !field || !line.runs.some(({ argv }) => argv.includes(eaten))) continue;
    return fix(
      say('Between double quotes, the shell replaced {field} before `awk` saw it, so use single ones', {
        field: code(field),
      }),
      command.with(program, `'${program.value}'`),
    );
  }
  return undefined;
};
