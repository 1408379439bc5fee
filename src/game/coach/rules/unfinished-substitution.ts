import { say } from '../../../base/words.ts';
import { explain, fix } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** `sed 's/a/b' f`. */
export const unfinishedSubstitution: Rule = ({ command, message }) => {
  const script = message.includes("unterminated `s' command")
    ? command?.words.find(({ value }) => /^[\d,$]*s\W/.test(value))
    : undefined;
  if (!command || !script) return undefined;
  const delimiter = /s(\W)/.exec(script.value)?.[1] ?? '/';
  const hasTwo = script.value.replace(/\\./g, '').split(delimiter).length === 3;
  const isQuoted = /["']$/.test(script.text);
  if (!hasTwo || (!isQuoted && command.words.some(({ pos, value }) => pos > script.pos && value.endsWith(delimiter))))
    return explain(say('`s` takes three slashes, as in `s/old/new/`.'), say('Put the whole of it in single quotes.'));
  const whole = isQuoted ? script.text.slice(0, -1) + delimiter + script.text.slice(-1) : script.text + delimiter;
  return fix(say('`s` takes three slashes, and the last is missing'), command.with(script, whole));
};
