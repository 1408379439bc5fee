import { say } from '../../../base/words.ts';
import { code, fix, pointOut } from '../advice.ts';
import { littleWordsIn } from '../little-words.ts';
import { respelt } from '../mending.ts';
import type { Rule } from '../scene.ts';
import { operandsOf } from '../typed.ts';

const ON_NAMES = ['cd', 'ls', 'cat', 'less', 'rm', 'rmdir', 'mv', 'cp'];

/** `mv oar to Harbour`. */
export const sentence: Rule = (trouble) => {
  const { command, program, line, room } = trouble;
  const little = command && ON_NAMES.includes(program) ? littleWordsIn(trouble, command) : [];
  const names = (command ? operandsOf(command) : []).filter((word) => !little.includes(word));
  if (!command || !little[0] || !names.length) return undefined;
  const word = code(little[0].text);
  if (line.changes.length)
    return pointOut(
      say('Every word is taken for a name, so leave out words like {word}.', { word }),
      say('The rest of the line did its work.'),
    );
  // `cat a b` may just name two files that are missing.
  if (!names.some(({ value }) => room.has(value))) return undefined;
  const kept = command.words.slice(1).filter((other) => !little.includes(other));
  return fix(
    say('Every word is taken for a name, so leave out words like {word}', { word }),
    respelt(trouble, command.name, kept),
  );
};
