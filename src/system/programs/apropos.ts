/** Searching the one-line summaries of the manual. */
import type { ProgramContext } from '../../kernel/native/context.ts';
import type { Task } from '../../kernel/native/program.ts';
import { decode } from '../../base/text.ts';
import { INDEX_DIRECTORY, INDEX_FILE } from '../manual.ts';
import type { OwnProgram } from './index.ts';

export const NOT_FOUND = 16;
const NAME_COLUMN = 20;

interface Entry {
  readonly name: string;
  readonly section: string;
  readonly summary: string;
}

function* readIndex(context: ProgramContext): Task<Entry[]> {
  const paths = [INDEX_FILE, ...context.files.list(INDEX_DIRECTORY).map((name) => `${INDEX_DIRECTORY}/${name}`)];
  let text = '';
  for (const path of paths) text += decode(yield* context.readFile(path));
  const entries = [...text.matchAll(/^(\S+) \((\w+)\) +- (.*)$/gm)].map(
    ([, name = '', section = '', summary = '']) => ({ name, section, summary }),
  );
  return entries.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
}

function* search(
  context: ProgramContext,
  command: string,
  words: readonly string[],
  find: (entries: Entry[], word: string) => Task<Entry[]>,
): Task<number> {
  if (!words.length) {
    yield* context.printError(`${command} what?\n`);
    return 1;
  }
  const entries = yield* readIndex(context);
  const found = new Set<Entry>();
  for (const word of words) {
    const matches = yield* find(entries, word);
    if (!matches.length) yield* context.printError(`${word}: nothing appropriate.\n`);
    for (const match of matches) found.add(match);
  }
  for (const { name, section, summary } of found)
    yield* context.print(`${`${name} (${section})`.padEnd(NAME_COLUMN)} - ${summary}\n`);
  return found.size ? 0 : NOT_FOUND;
}

/** grep does the matching: its expressions are the ones the manual speaks of, and Ctrl-C can stop it. */
export function searchSummaries(context: ProgramContext, patterns: readonly string[]): Task<number> {
  return search(context, 'apropos', patterns, function* (entries, pattern) {
    const input = entries.map(({ name, summary }) => `${name}\n${summary}\n`).join('');
    const { output } = yield* context.run(['/usr/bin/grep', '-Ein', '-e', pattern], { input, capture: true });
    const lines = decode(output).match(/^\d+/gm) ?? [];
    return lines.flatMap((line) => entries[Math.floor((Number(line) - 1) / 2)] ?? []);
  });
}

export function searchNames(context: ProgramContext, names: readonly string[]): Task<number> {
  return search(context, 'whatis', names, function* (entries, name) {
    return entries.filter((entry) => entry.name.toLowerCase() === name.toLowerCase());
  });
}

export const apropos: OwnProgram = {
  manual: {
    summary: 'find manual pages by keyword',
    sections: {
      SYNOPSIS: 'apropos KEYWORD...',
      DESCRIPTION: `Lists the manual pages whose name or summary matches a KEYWORD, which is
an extended regular expression. Case does not matter.`,
      'SEE ALSO': 'man(1), whatis(1)',
    },
  },
  main: (context) => searchSummaries(context, context.argv.slice(1)),
};

export const whatis: OwnProgram = {
  manual: {
    summary: 'say in one line what a command does',
    sections: {
      SYNOPSIS: 'whatis NAME...',
      DESCRIPTION: 'Prints the summary from the top of the manual page of each NAME.',
      'SEE ALSO': 'apropos(1), man(1)',
    },
  },
  main: (context) => searchNames(context, context.argv.slice(1)),
};
