import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import { LONG_OPTIONS } from '../commands.ts';
import type { Rule } from '../scene.ts';
import { spanning } from '../typed.ts';

/** `ls - l`, `ls -- help`. */
export const spacedOption: Rule = ({ command, message }) => {
  const at = command?.words.findIndex(({ text }, index) => index > 0 && /^--?$/.test(text)) ?? -1;
  const [dash, letters] = at < 0 ? [] : (command?.words.slice(at) ?? []);
  if (!command || !dash || !letters || !/^[a-zA-Z\d]{1,9}$/.test(letters.text)) return undefined;
  if (
    dash.text === '--' ? !LONG_OPTIONS.includes(letters.text) : !/['‘: ]-['’:]/.test(message) && letters.text.length > 3
  )
    return undefined;
  return fix(
    say('There is no space after the dash of an option'),
    command.with(spanning(dash, letters), dash.text + letters.text),
  );
};
