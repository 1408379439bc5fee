import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import { withPath } from '../mending.ts';
import type { Rule } from '../scene.ts';

const TYPOGRAPHIC = /[–—−‐‑‘’“”„«»´]/;

/** `ls –l`, `cat “note.txt”`. */
export const typographic: Rule = (trouble) => {
  const { text, message, command, missing, room } = trouble;
  const sign = (TYPOGRAPHIC.exec(missing?.value ?? message) ??
    (/invalid|\\342\\200/.test(message) ? TYPOGRAPHIC.exec(text) : null))?.[0];
  // Programs put such quotes around names in their own messages.
  if (!sign || !command || !command.words.some(({ value }) => TYPOGRAPHIC.test(value))) return undefined;
  const inName =
    missing &&
    withPath(
      trouble,
      room.mend(missing.value, (typed, name) => typed.replaceAll('’', "'") === name),
    );
  const plain = text
    .slice(command.span.pos, command.span.end)
    .replace(/[–—−‐‑](?=\p{L}{4})|—/gu, command.name === 'find' ? '-' : '--')
    .replace(/[–−‐‑]/g, '-')
    .replace(/«\s*|\s*»|[“”„]/g, '"')
    .replace(/[‘’´]/g, "'");
  const typed = TYPOGRAPHIC.exec(text)?.[0] ?? sign;
  return fix(
    say('{sign} is a typographer’s sign, as slides and word processors make. Type the plain one', {
      sign: code(typed),
    }),
    inName || command.with(command.span, plain),
  );
};
