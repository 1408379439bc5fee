import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { BAD_OPTION, LONG_OPTIONS } from '../commands.ts';
import type { Rule } from '../scene.ts';

/** `ls -help`, `ls --l`, `find --name`. */
export const optionDashes: Rule = ({ command, message, program }) => {
  if (!command || !BAD_OPTION.test(message)) return undefined;
  const glued = command.words.find(({ text }) => /^(-[a-zA-Z]{1,3}){2,}$/.test(text));
  if (glued)
    return fix(say('A space goes between two options'), command.with(glued, glued.text.replace(/(?<=.)-/g, ' -')));
  const whole = command.words.find(({ text }) => /^-[^-]/.test(text) && LONG_OPTIONS.includes(text.slice(1)));
  if (whole && program !== 'find')
    return fix(say('An option that is a whole word takes two dashes'), command.with(whole, `-${whole.text}`));
  const short = command.words.find(
    ({ text }) => message.includes(text) && (program === 'find' ? /^--\w/ : /^--\w{1,2}$/).test(text),
  );
  return short && fix(say('That option takes one dash'), command.with(short, short.text.slice(1)));
};
