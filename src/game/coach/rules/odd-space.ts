import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import type { Rule } from '../scene.ts';

const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/;

/** AltGr or Option, still down after a `|`, makes the space that follows a part of the word. */
export const oddSpace: Rule = ({ text, message }) => {
  if (
    !ODD_SPACE.test(text) ||
    !(ODD_SPACE.test(message) || /\\302\\240|\\342\\200\\2[01]|invalid option/.test(message))
  )
    return undefined;
  return fix(
    say('This line has an invisible special space, as AltGr or Option with the space bar gives. Type it again'),
    text.replace(new RegExp(ODD_SPACE, 'g'), ' ').replace(/ +/g, ' ').trim(),
  );
};
