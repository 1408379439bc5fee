/** While there is no prompt and the keyboard is awaited: what is happening, and how to leave. */
import { say } from '../../base/words.ts';
import { STDIN, STDOUT } from '../../kernel/process/descriptors.ts';
import type { Process } from '../../kernel/process/process.ts';
import { TerminalFile } from '../../kernel/tty/terminal-file.ts';
import { belongsToMission } from '../line/missions-own.ts';
import { code } from './advice.ts';
import type { SlipKind } from './kinds.ts';

export interface Trap {
  readonly kind: SlipKind | 'waiting';
  readonly text: string;
}

const SHELLS = ['sh', 'dash', 'bash', 'rbash'];
/** A program that opens the terminal for itself does so to ask something. */
const OPENED_FIRST = [3, 4, 5, 6, 7, 8, 9];
const CLOSERS = { for: 'done', while: 'done', until: 'done', if: 'fi', case: 'esac', '{': '}', '(': ')' };

const waiting = (text: string): Trap => ({ kind: 'waiting', text });

/** The programs that take the whole screen, or have a prompt of their own. */
function wayOutOf(program: string): string | undefined {
  const name = code(program);
  if (['less', 'pager', 'more'].includes(program))
    return say('You are reading a document, and commands do not work here. Space turns the page, and `q` leaves.');
  if (['nano', 'pico', 'editor', 'rnano'].includes(program))
    return say('You are in the editor nano, where `^X` means Ctrl-X. Ctrl-O and Enter save, and Ctrl-X leaves.');
  if (['vi', 'vim', 'view', 'ex'].includes(program))
    return say('You are in the editor vi. To leave without saving, press Esc, type `:q!` and press Enter.');
  if (program === 'top') return say('{name} is showing the processes, and `q` leaves it.', { name });
  if (program === 'bc') return say('{name} is waiting for sums. Ctrl-D leaves it.', { name });
  return undefined;
}

/** `question` is what the program has asked on its error stream. */
export function trapOfProgram(process: Process, isShell: boolean, isScript: boolean, question: string): Trap {
  const { name, argv } = process.command;
  const known = wayOutOf(name);
  if (known) return waiting(known);
  if (SHELLS.includes(name) && !isShell && !isScript && argv.every((word, index) => !index || word.startsWith('-')))
    return waiting(say('You have started another shell, {name}. `exit` leaves it.', { name: code(name) }));
  if (isShell && !isScript && !question)
    return waiting(
      say('bash is waiting for you to type a line, as `read` does. Ctrl-C leaves; `cat` is what shows a file.'),
    );
  const isAsked = isScript || isShell || belongsToMission(process) || question !== '' || !process.command.executable;
  if (
    isAsked ||
    OPENED_FIRST.some((fd) => process.descriptors.get(fd) instanceof TerminalFile) ||
    argv[0]?.startsWith('/game/') ||
    !(process.descriptors.get(STDIN) instanceof TerminalFile) ||
    argv[0] !== name
  )
    return waiting(say('A program is waiting for your answer. Type it and press Enter, or leave with Ctrl-C.'));
  if (!(process.descriptors.get(STDOUT) instanceof TerminalFile) && process.descriptors.get(STDOUT)?.inode.isFile())
    return waiting(
      say('{name} is writing what you type into the file. Ctrl-D, on a line of its own, ends it; Ctrl-C stops it.', {
        name: code(name),
      }),
    );
  return {
    kind: 'no-input',
    text: say('{name} was given no file, so it is waiting for you to type its input. Press Ctrl-C, then name a file.', {
      name: code(name),
    }),
  };
}

/** The quote that is still open, and the text without what is quoted. */
function scan(text: string): { quote: string; bare: string } {
  let [quote, bare] = ['', ''];
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '\\' && quote !== "'") bare += ++at < text.length ? '_' : '\\';
    else if (quote) quote = character === quote ? '' : quote;
    else if ('\'"`'.includes(character)) [quote, bare] = [character, `${bare}_`];
    else bare += character;
  }
  return { quote, bare };
}

/** For bash at its `>` prompt, which has been given `text` so far. */
export function trapOfLine(text: string): Trap {
  const [, delimiter] = /(?<!<)<<-?\s*['"\\]?(\w+)/.exec(text) ?? [];
  if (delimiter)
    return waiting(
      say('bash is reading text until a line with only {word}. Ctrl-C gives up.', { word: code(delimiter) }),
    );
  const { quote, bare } = scan(text);
  if (quote) {
    const cause = say('The {quote} began a quotation that has not ended, so bash waits at `>`.', {
      quote: code(quote),
    });
    const cure =
      quote === "'"
        ? say('Press Ctrl-C, and put a word that has an apostrophe in `"…"`.')
        : say('Press Ctrl-C, and type the line again with both quotes.');
    return { kind: 'open-quote', text: `${cause} ${cure}` };
  }
  const open: string[] = [];
  for (const [word] of bare.matchAll(/(?<=^|[;&|\n({]|\b(?:do|then|else)\s)\s*(?:\w+|[{}])|[()]/g)) {
    const closer = Object.entries(CLOSERS).find(([opener]) => opener === word.trim())?.[1];
    if (closer) open.push(closer);
    else if (open.at(-1) === word.trim()) open.pop();
  }
  const closer = open.at(-1);
  return waiting(
    closer
      ? say(
          'bash waits at `>` for the rest of the command, up to its {word}, which goes after a `;` or on a new line. Ctrl-C gives up.',
          { word: code(closer) },
        )
      : say('bash waits at `>` for the rest of the command. Type it, or give up with Ctrl-C.'),
  );
}
