/** What the rules look at: a line, and one of its complaints with the part of the line that it is about. */
import type { Directory } from '../../kernel/fs/directory.ts';
import { baseName } from '../../packs/pack.ts';
import type { Complaint } from '../line/complaints.ts';
import type { Line } from '../line/observer.ts';
import { Place } from '../state/layout.ts';
import type { Advice } from './advice.ts';
import type { Room } from './room.ts';
import { commandsIn, type Typed, type TypedWord } from './typed.ts';

/** What holds for the whole line. */
export interface Setting {
  readonly line: Line;
  /** The lines before it, the latest first. */
  readonly earlier: readonly Pick<Line, 'text' | 'status' | 'complaints'>[];
  readonly goal: string;
  readonly hasUndo: boolean;
  readonly knownCommands: ReadonlySet<string>;
  roomAt(directory: Directory): Room;
}

export interface Scene extends Setting {
  /** The line; or, for a complaint from a script, that line of the script. */
  readonly text: string;
  readonly commands: readonly Typed[];
  readonly room: Room;
}

export interface Trouble extends Scene {
  /** Without the names that bash puts before it. */
  readonly message: string;
  /** The program or builtin that complains. Empty for the shell itself. */
  readonly program: string;
  readonly args: readonly string[];
  /** The command that it is about, if that was typed as such. */
  readonly command: Typed | undefined;
  /** The shell has found nothing to run under the command's name. */
  readonly isUnknown: boolean;
  /** The name that was not found. */
  readonly missing: TypedWord | undefined;
  readonly script: { readonly path: string; readonly line: number } | undefined;
}

/** A rule for a line that seemed to go well, or for a complaint. */
export type SilentRule = (scene: Scene) => Advice | undefined;
export type Rule = (trouble: Trouble) => Advice | undefined;

const NOT_THERE = /No such file or directory|Not a directory|can't cd to/;
const IN_SCRIPT = /^(.+?): (?:line )?(\d+): /;
const IN_SHELL = /^-?(?:ba|da)?sh: /;

export function sceneOf(setting: Setting): Scene {
  const { text, startCwd, cwd } = setting.line;
  const commands = commandsIn(text);
  // After `cd a; rm b` the names are those of the new directory, and after `rm b; cd a` those of the old.
  const room = setting.roomAt(commands[0]?.name === 'cd' ? cwd : startCwd);
  return { ...setting, text, commands, room };
}

/** As the program got it. */
export const pathOf = ({ text, value }: TypedWord): string =>
  /^~(\/|$)/.test(text) ? Place.HOME + value.slice(1) : value;

export const wordsOf = ({ words, redirections }: Typed): TypedWord[] => [
  ...words.slice(1),
  ...redirections.map(({ target }) => target),
];

function missingIn(command: Typed, room: Room, { text, refused }: Complaint): TypedWord | undefined {
  const failed = wordsOf(command).filter((word) => {
    const path = pathOf(word);
    const isRefused = refused.some((other) => other.replace(/\/$/, '') === path.replace(/\/$/, ''));
    return isRefused && !room.has(path.startsWith('~') ? `./${path}` : path);
  });
  return failed.find((word) => text.includes(pathOf(word))) ?? failed.at(-1);
}

export function troubleOf(setting: Setting, complaint: Complaint): Trouble {
  const room = setting.roomAt(complaint.cwd);
  const [inScript, path = '', number] = IN_SCRIPT.exec(complaint.text) ?? [];
  const isScript = complaint.argv.includes(path) || setting.line.text.includes(path);
  const source = isScript ? room.text(path).split('\n')[Number(number) - 1] : undefined;
  const prefix = source ? inScript : IN_SHELL.exec(complaint.text)?.[0];
  const message = complaint.text.slice(prefix?.length ?? 0);
  const text = source?.trim() ?? setting.line.text;
  const commands = commandsIn(text);

  const subject = /^(.*): (?:command not found|not found|No such file or directory|Is a directory)$/.exec(message)?.[1];
  const unknown = prefix
    ? commands.find(({ words: [first] }) => first && pathOf(first) === subject && !setting.knownCommands.has(subject))
    : undefined;
  const builtin = /^(\S+): /.exec(message)?.[1] ?? '';
  const isBuiltin = !unknown && commands.some(({ name }) => name === builtin) && setting.knownCommands.has(builtin);
  const program = prefix ? (isBuiltin ? builtin : '') : complaint.program;
  const candidates = commands.filter(({ name }) => !program || baseName(name) === program);
  // An alias hides the program's name.
  const suspects =
    candidates.length || prefix ? candidates : commands.filter(({ name }) => setting.line.defined.includes(name));
  const isMissing = !unknown && NOT_THERE.test(message);
  const found = suspects.map((command) => ({
    command,
    missing: isMissing ? missingIn(command, room, complaint) : undefined,
  }));
  const isNamed = (command: Typed): boolean =>
    command.words.some((word, index) => (index || !program) && message.includes(word.value));
  const { command, missing } =
    found.find((one) => one.missing) ?? found.find((one) => isNamed(one.command)) ?? found[0] ?? {};
  return {
    ...setting,
    ...{ text, commands, room, message, program, missing },
    args: prefix ? (command?.words.slice(1).map(pathOf) ?? []) : complaint.argv.slice(1),
    command: unknown ?? command,
    isUnknown: unknown !== undefined,
    script: source ? { path, line: Number(number) } : undefined,
  };
}
