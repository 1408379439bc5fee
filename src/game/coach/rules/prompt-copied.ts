import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** `$ ls`. */
export const promptCopied: Rule = ({ text, message }) => {
  const [, prompt, rest] = /^((?:\[[^\]]*\] ?|\S+@\S+?)?[$%❯])\s+(\S.*)$/.exec(text) ?? [];
  if (
    !prompt ||
    !rest ||
    !/command not found|No such file/.test(message) ||
    !message.includes(prompt.split(' ')[0] ?? '')
  )
    return undefined;
  return fix(say('{prompt} stands for the prompt, so type only what follows it', { prompt: code(prompt) }), rest);
};
