/** What several rules do with a name. */
import { say } from '../../base/words.ts';
import { type Advice, code, fix, spell } from './advice.ts';
import type { Likeness, Room } from './room.ts';
import { pathOf, type Scene, type Trouble, wordsOf } from './scene.ts';
import { operandsOf, spanning, type Typed, type TypedWord } from './typed.ts';

const MOST_WORDS = 6;

export const sameButCase: Likeness = (typed, name) => typed.toLowerCase() === name.toLowerCase();

/** Whether the missing name is one that the command would make, so that only the way to it has to exist. */
export function isToBeMade({ command, missing }: Trouble): boolean {
  if (!command || !missing) return false;
  const isOutput = command.redirections.some(({ operator, target }) => target === missing && operator.startsWith('>'));
  const operands = operandsOf(command);
  const isDestination = ['cp', 'mv', 'ln'].includes(command.name) && operands.length === 2 && operands[1] === missing;
  return isOutput || isDestination || ['mkdir', 'touch', 'tee'].includes(command.name);
}

/** The command, with another path for the missing name. */
export function withPath({ command, missing, room, program }: Trouble, path: string | undefined): string | undefined {
  if (!command || !missing || path === undefined || (program === 'cd' && !room.isDirectory(path))) return undefined;
  return command.with(missing, spell(path));
}

/** The command, with the names that are like those of its missing path. */
export function mended(trouble: Trouble, isLike: Likeness): string | undefined {
  const { missing, room } = trouble;
  const isMeant: Likeness = (typed, name) => sameButCase(typed, name) || isLike(typed, name);
  return withPath(trouble, missing && room.mend(missing.value, isMeant, isToBeMade(trouble)));
}

/** The path itself if it leads somewhere, or else the same with the right capitals. */
export function existing({ room }: Scene, path: string): string | undefined {
  return room.has(path) ? path : room.mend(path, sameButCase);
}

/** The command, under another name. */
export function renamed({ command }: Trouble, name: string): string | undefined {
  const [first] = command?.words ?? [];
  return first && command?.with(first, name);
}

/** A command made of some of the typed words, with the right capitals for the names among them. */
export function respelt(scene: Scene, name: string, words: readonly TypedWord[]): string {
  const mend = ({ text, value }: TypedWord): string => (text === value && existing(scene, text)) || text;
  const redirections = scene.commands.length === 1 ? (scene.commands[0]?.redirections ?? []) : [];
  return [name, ...words.map(mend), ...redirections.map(({ pos, end }) => scene.text.slice(pos, end))].join(' ');
}

/** The command, in which each run of words that `glue` makes into an existing name is that name. Undefined if none is. */
export function joined(scene: Scene, command: Typed | undefined, glue: string): string | undefined {
  const words = command?.words.slice(1) ?? [];
  const pieces: string[] = [];
  const nameFrom = (start: number, length: number): string | undefined => {
    // A slash before the space is a backslash gone wrong.
    const values = words.slice(start, start + length).map(({ value }) => value);
    const name = values.join('\0').replace(glue === ' ' ? /\/?\0/g : /\0/g, glue);
    const isPath = !glue && values.some((value, index) => index > 0 && /^[./]/.test(value));
    return isPath || (!glue && values[0]?.endsWith('/')) ? undefined : existing(scene, name);
  };
  for (let start = 0; start < words.length;) {
    let length = Math.min(words.length - start, MOST_WORDS);
    while (length > 1 && !nameFrom(start, length)) length--;
    pieces.push(length > 1 ? spell(nameFrom(start, length) ?? '') : (words[start]?.text ?? ''));
    start += length;
  }
  const [first, last] = [words[0], words.at(-1)];
  return first && last && pieces.length < words.length
    ? command?.with(spanning(first, last), pieces.join(' '))
    : undefined;
}

export function wayBack({ hasUndo }: Scene): string {
  return hasUndo ? say('`gsh undo` takes that back.') : say('`gsh reset` lays the mission out again.');
}

export function isInGoal({ goal }: Scene, word: string): boolean {
  return new RegExp(
    `(?<![\\p{L}\\p{N}_])${word.replace(/[^\p{L}\p{N}_]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`)}(?![\\p{L}\\p{N}_])`,
    'u',
  ).test(goal);
}

export function isProgram(room: Room, path: string): boolean {
  return room.isFile(path) && (room.may('EXECUTE', path) || path.endsWith('.sh') || room.text(path).startsWith('#!'));
}

/** The directory that a complaint is about, if the player named it. One that a wildcard brought along is no slip. */
export function directoryIn({ command, message, room }: Trouble): string | undefined {
  const directories = (command ? wordsOf(command) : []).filter(({ value }) => room.isDirectory(value));
  return (
    directories.find((word) => message.includes(pathOf(word))) ??
    (/error|input/.test(message) ? directories[0] : undefined)
  )?.value;
}

/** For a word that has a variable of the shell's between single quotes. */
export function quotedVariableFix({ text, line }: Scene, command: Typed, word: TypedWord): Advice | undefined {
  for (const quoted of word.singleQuoted) {
    const inside = text.slice(quoted.pos + 1, quoted.end - 1);
    const [variable, name = ''] = /\$\{?(\w+)\}?/.exec(inside) ?? [];
    if (!variable || !line.variables.includes(name) || inside.includes('"')) continue;
    return fix(
      say('Single quotes keep {variable} as it is. For its value, use double ones', { variable: code(variable) }),
      command.with(quoted, `"${inside}"`),
    );
  }
  return undefined;
}
