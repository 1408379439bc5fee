import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import type { SilentRule } from '../scene.ts';

/** `[ $x=1 ]`, which is always true. */
export const tightComparison: SilentRule = ({ commands }) => {
  const command = commands.find(({ name, words }) => name === '[' && words.length === 3);
  const word = command?.words[1];
  const [, left, operator, right] = /^("?\$\w+"?)(!=|==?)([^=]+)$/.exec(word?.text ?? '') ?? [];
  if (!command || !word || !left) return undefined;
  return fix(
    say('Without spaces that is one word, and the test is always true'),
    command.with(word, `${left} ${operator} ${right}`),
  );
};
