import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** `for f in * do …; done`, `if [ -f a ] then …; fi`, and a loop with no `do`. */
export const missingSemicolon: Rule = ({ text, message }) => {
  if (!/syntax error near unexpected token/i.test(message)) return undefined;
  const unended = /(?<=[^\s;&|])(?<!\b(?:then|do|else))\s+(do|then|else|fi|done)(?=\s|;|$)/g;
  const word = [...text.matchAll(unended)][0]?.[1];
  if (word && /\b(for|while|until|if)\s/.test(text))
    return fix(
      say('Without a `;` before it, {word} is taken for an ordinary word', { word: code(word) }),
      text.replace(unended, '; $1'),
    );
  const opener = /\b(for|while|until)\s[^;]*;\s*(?!\s|do\b)/.test(text)
    ? 'do'
    : /\bif\s[^;]*;\s*(?!\s|then\b)/.test(text) && 'then';
  if (!opener || new RegExp(`\\b${opener}\\b`).test(text)) return undefined;
  return fix(
    say('The word {word} is missing', { word: code(opener) }),
    text.replace(/(\b(?:for|while|until|if)\s[^;]*;)\s*/, `$1 ${opener} `),
  );
};
