/** A helper is a program that the mission format promises to missions. */
import { say } from '../../base/words.ts';
import type { ProgramContext } from '../../kernel/native/context.ts';
import type { Task } from '../../kernel/native/program.ts';
import { STDIN } from '../../kernel/process/descriptors.ts';
import { decode } from '../../base/text.ts';
import { baseName } from '../../packs/pack.ts';
import type { Engine } from '../state/engine.ts';

export type Helper = (program: ProgramContext, args: readonly string[], engine: Engine) => Task<number>;

export function* misuse(program: ProgramContext, usage: string): Task<number> {
  yield* program.printError(`${say('usage: {usage}', { usage })}\n`);
  return 1;
}

/** Prints a line and succeeds, or fails in silence if there is none. */
export function* answer(program: ProgramContext, line: string | undefined): Task<number> {
  if (line === undefined) return 1;
  yield* program.print(`${line}\n`);
  return 0;
}

export function* readInput(program: ProgramContext, path: string | undefined): Task<string> {
  return decode(yield* path === undefined || path === '-' ? program.readAll(STDIN) : program.readFile(path));
}

/** As for `cp`: a destination that is a directory gets a file of the source's name. */
export function targetOf({ files }: ProgramContext, source: string, destination: string): string {
  return files.stat(destination)?.type === 'directory' ? `${destination}/${baseName(source)}` : destination;
}

/** Without following links. */
export function absolute({ cwd }: ProgramContext, path: string): string {
  return path.startsWith('/') ? path : `${cwd}/${path}`;
}

/** Takes the leading options, each of which is a letter and a value. */
export function takeOptions(args: readonly string[], letters: string): [Map<string, string>, string[]] {
  const options = new Map<string, string>();
  const rest = [...args];
  for (let match; (match = new RegExp(`^-([${letters}])(.*)$`, 's').exec(rest[0] ?? ''));) {
    rest.shift();
    options.set(match[1] ?? '', match[2] || (rest.shift() ?? ''));
  }
  return [options, rest];
}
