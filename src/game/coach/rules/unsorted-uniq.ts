import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import type { SilentRule } from '../scene.ts';
import { operandsOf } from '../typed.ts';

/** `uniq names`, or `cat names | uniq`, where equal lines stand apart. */
export const unsortedUniq: SilentRule = ({ commands, room, text }) => {
  const command = commands.find(({ name }) => name === 'uniq');
  const [feeder, next] = command?.pipeline ?? [];
  const reader = feeder === command ? command : feeder?.name === 'cat' && next === command ? feeder : undefined;
  const input =
    reader &&
    (reader.redirections.find(({ operator }) => operator === '<') ??
      operandsOf(reader).find(({ value }) => room.isFile(value)));
  if (!command || !reader || !input || command.pipeline.some(({ name }) => name === 'sort')) return undefined;
  const file = 'target' in input ? input.target : input;
  const lines = room
    .text(file.value)
    .split('\n')
    .filter((one, index, all) => one && one !== all[index - 1]);
  if (new Set(lines).size === lines.length) return undefined;
  const rest = (text.slice(reader.span.pos, input.pos).trimEnd() + text.slice(input.end, reader.span.end)).trim();
  const sorted = reader === command ? `sort ${file.text} | ${rest}` : `sort ${file.text}`;
  return fix(
    say('`uniq` only compares lines that follow each other, so sort them first'),
    command.with(reader.span, sorted),
  );
};
