import { say } from '../../../base/words.ts';
import { fix, spell } from '../advice.ts';
import type { Rule } from '../scene.ts';

/** `rm oar, sail`. The names that the line has already used up are left out. */
export const commas: Rule = ({ command, missing, room }) => {
  const [first = '', ...others] = missing?.value.split(',') ?? [];
  if (!command || !others.length || !room.has(first) || others.some((name) => name && !room.has(name)))
    return undefined;
  const words = command.words.slice(1).flatMap(({ text, value }) => {
    if (!value.includes(',')) return value.startsWith('-') || room.has(value) ? text : [];
    return value.split(',').filter(Boolean).map(spell);
  });
  return fix(say('Only spaces go between names, with no comma'), [command.name, ...words].join(' '));
};
