import { say } from '../../../base/words.ts';
import { baseName } from '../../../packs/pack.ts';
import { code, explain, spell } from '../advice.ts';
import { isInGoal } from '../mending.ts';
import type { SilentRule } from '../scene.ts';
import { operandsOf, spanning } from '../typed.ts';

/** Words that people list, to make several directories at once. */
const LISTED =
  /^(\p{L}|\p{L}+\d+|src|docs?|tests?|bin|lib|build|data|logs?|tmp|img|css|js|in|out|input|output|one|two|three|four|foo|bar|baz|alpha|beta|gamma|left|right|north|south|east|west|first|second|third|red|green|blue|old|new)$/iu;

function readsAsPhrase(names: readonly string[]): boolean {
  return !names.every((name) => LISTED.test(name) || /^\d+$/.test(name)) && !names.some((name) => name.includes('.'));
}

/** `mkdir north pacific gyre`. A list of names looks the same, so the words have to read as a phrase. */
export const severalNames: SilentRule = (scene) => {
  for (const command of scene.commands.filter(({ name }) => name === 'mkdir' || name === 'touch')) {
    const words = operandsOf(command);
    const names = words.map(({ text }) => baseName(text));
    const [first, last] = [words[0], words.at(-1)];
    const made = scene.line.changes.filter(({ type, at }) => type === 'made' && names.includes(at.name));
    const isPlain = words.every(({ text }, index) => (index ? /^[\p{L}\p{N}.]+$/u : /^[~\p{L}\p{N}/.]+$/u).test(text));
    if (!first || !last || names.length < 2 || made.length < names.length || !isPlain) continue;
    const isPhrase =
      command.name === 'touch'
        ? names.findIndex((name) => name.includes('.')) === names.length - 1
        : readsAsPhrase(names);
    const isAsked = isInGoal(scene, names.join(' '));
    if (!isAsked && (!isPhrase || names.every((name) => isInGoal(scene, name)))) continue;
    const from = names.findIndex((name) => /^(named|called)$/.test(name)) + 1;
    const name = words
      .slice(from)
      .map(({ value }) => value)
      .join(' ');
    return explain(
      say('A space ends a name, so that made several things.'),
      say('If you meant one, take that back with {back}, then use {command}.', {
        back: code([command.name === 'mkdir' ? 'rmdir' : 'rm', ...words.map(({ text }) => text)].join(' ')),
        command: code(command.with(spanning(first, last), spell(name))),
      }),
    );
  }
  return undefined;
};
