/** Finds a page that was rendered at build time, and shows it in the pager. Its messages and statuses are man-db's. */
import type { ProgramContext } from '../../kernel/native/context.ts';
import type { Task } from '../../kernel/native/program.ts';
import { STDOUT } from '../../kernel/process/descriptors.ts';
import { decode } from '../../base/text.ts';
import { pagePath } from '../manual.ts';
import { NOT_FOUND, searchNames, searchSummaries } from './apropos.ts';
import type { OwnProgram } from './index.ts';

const SECTIONS = ['1', '8', '5', '6', '7'];
const OVERSTRIKE = /.[\b]/gu;
const SYNOPSIS = `man [SECTION] NAME...
man -k KEYWORD...
man -f NAME...
man -w NAME...`;
const OPTIONS = `-k, --apropos  list the pages whose name or summary has a KEYWORD
-f, --whatis   print only the summary of each page
-w, --where    print where each page is kept
-h, --help     print a short help`;

/** Only the first option counts. */
function parse(args: readonly string[]): { option: string | undefined; words: string[] } {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const isOption = (word: string, at: number): boolean => at < end && /^-./.test(word);
  return { option: args.find(isOption), words: args.filter((word, at) => at !== end && !isOption(word, at)) };
}

function* show(context: ProgramContext, path: string, title: string): Task<void> {
  const page = yield* context.readFile(path);
  if (!context.isTerminal(STDOUT)) return yield* context.print(decode(page).replace(OVERSTRIKE, ''));
  const { MANPAGER, PAGER, LESS = '' } = context.env;
  const prompt = ` Manual page ${title.replace(/[?:.%\\$]/g, '\\$&')} ?ltline %lt.?e (END). (press h for help or q to quit)`;
  const env = { ...context.env, LESS: `-iRmPm${prompt}$${LESS}` };
  const pager = ['/bin/sh', '-c', `exec ${MANPAGER || PAGER || 'less'}`];
  yield* context.run(pager, { env, input: page, ownsKeyboard: true });
}

function* forEachPage(
  context: ProgramContext,
  words: readonly string[],
  use: (path: string, title: string) => Task<void>,
): Task<number> {
  const section = /^\d\w*$/.test(words[0] ?? '') ? words[0] : undefined;
  const names = words.slice(section ? 1 : 0);
  if (!names.length) {
    const question = section
      ? `No manual entry for ${section}\n(Alternatively, what manual page do you want from section ${section}?)`
      : 'What manual page do you want?';
    yield* context.printError(`${question}\nFor example, try 'man man'.\n`);
    return 1;
  }
  let status = 0;
  for (const word of names) {
    const [, name = word, ownSection = section] = /^(.+?)[.(](\d)\)?$/.exec(word) ?? [];
    const page = (ownSection ? [ownSection] : SECTIONS)
      .flatMap((number) =>
        [name, name.toLowerCase()].map((spelling) => ({
          path: pagePath(spelling, number),
          title: `${spelling}(${number})`,
        })),
      )
      .find(({ path }) => context.files.stat(path)?.type === 'file');
    if (page) yield* use(page.path, page.title);
    else yield* context.printError(`No manual entry for ${word}${section ? ` in section ${section}` : ''}\n`);
    if (!page) status = NOT_FOUND;
  }
  return status;
}

export const man: OwnProgram = {
  manual: {
    summary: 'read the manual of a command',
    sections: {
      SYNOPSIS,
      DESCRIPTION: `Shows the manual page of each NAME. Section 1 has the commands, section 5
the file formats. The commands that are part of bash, such as cd, have
no page of their own: use help cd, or look in bash(1).`,
      OPTIONS,
      KEYS: `Space, b   one screen down, one screen up
/WORD      search for WORD
n, N       next match, previous match
q          quit`,
      ENVIRONMENT: 'MANPAGER, or else PAGER, is the command that shows a page in place of less.',
      'SEE ALSO': 'apropos(1), less(1), whatis(1)',
    },
  },
  *main(context) {
    const { option, words } = parse(context.argv.slice(1));
    switch (option) {
      case undefined:
        return yield* forEachPage(context, words, (path, title) => show(context, path, title));
      case '-k':
      case '--apropos':
        return yield* searchSummaries(context, words);
      case '-f':
      case '--whatis':
        return yield* searchNames(context, words);
      case '-w':
      case '--where':
        return yield* forEachPage(context, words, (path) => context.print(`${path}\n`));
      case '-h':
      case '--help':
        yield* context.print(`Usage:\n${SYNOPSIS}\n\n${OPTIONS}\n`);
        return 0;
      default: {
        const complaint = option.startsWith('--')
          ? `unrecognized option '${option}'`
          : `invalid option -- '${option.charAt(1)}'`;
        yield* context.printError(`man: ${complaint}\nTry 'man --help' for more information.\n`);
        return 1;
      }
    }
  },
};
