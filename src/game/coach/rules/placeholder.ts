import { say } from '../../../base/words.ts';
import { code, fix, pointOut, spell } from '../advice.ts';
import { existing, isInGoal } from '../mending.ts';
import type { Rule } from '../scene.ts';

const USUAL =
  /^(FILE|FILE_?NAME|NAME|NEW_NAME|DIR|DIRECTORY|FOLDER|PLACE|PATH|SOURCE|DEST|DESTINATION|TARGET|PATTERN|WORD)\d?$/;

/** `cd PLACE`, `cd <PLACE>`, `cat [file]`. */
export const placeholder: Rule = (trouble) => {
  const { text, message, missing, room, program } = trouble;
  const bracketed = /(?<=\s)<[\p{L}_ -]+>(?=\s|$)/u.exec(text)?.[0];
  const isBracketed = bracketed && (message.includes('syntax error') || message.includes(bracketed.slice(1, -1)));
  const steps = missing?.value.split('/').map((step) => step.replace(/^\.(?=\p{Lu})/u, '')) ?? [];
  const word = steps.find((step) => USUAL.test(step)) ?? missing?.value ?? '';
  const isModel =
    /^\p{Lu}[\p{Lu}_]+\d?$/u.test(word) &&
    (USUAL.test(word) || isInGoal(trouble, `${program} ${word}`) || isInGoal(trouble, `${word}\n `));
  const name = isBracketed ? bracketed : isModel || /^\[\p{L}{3,}\]$/u.test(word) ? word : undefined;
  if (!name || existing(trouble, name)) return undefined;
  const inner = existing(trouble, name.replace(/^[<[]|[>\]]$/g, ''));
  if (inner)
    return fix(say('The brackets only mark where a name goes, so leave them out'), text.replace(name, spell(inner)));
  // An example is a guess, which must cost nothing.
  const examples = /^(cd|ls|cat|less|head|tail|wc|file) /.test(text) ? room.names() : [];
  const example = examples.find((other) => room.isDirectory(other) === text.startsWith('cd '));
  return pointOut(
    say('{name} only stands for a name of your choice.', { name: code(name) }),
    example
      ? say('Type a real one in its place, such as {name}.', { name: code(spell(example)) })
      : say('`ls` shows the names here.'),
  );
};
