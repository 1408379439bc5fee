/** `gettext`, and the program behind `eval_gettext`. They read the pack's `.po` files: nothing is compiled. */
import type { ProgramContext } from '../../kernel/native/context.ts';
import type { Task } from '../../kernel/native/program.ts';
import type { Engine } from '../state/engine.ts';
import { quote } from '../text/quote.ts';
import { type Helper, misuse } from './helper.ts';

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\\': '\\' };
const VARIABLE = /(\$[A-Za-z_]\w*|\$\{[A-Za-z_]\w*\})/;

/** A script may use the sentences of a chapter that has not been reached. If they cannot be had, English will do. */
function* awaitCatalogues(engine: Engine, program: ProgramContext, domain = ''): Task<void> {
  const awaited = engine.translations.arrival(domain);
  if (awaited) yield* program.await(awaited.catch(() => {}));
}

function translate(engine: Engine, { env }: ProgramContext, message: string, domain = env.TEXTDOMAIN ?? ''): string {
  return engine.translations.translate(engine.progress.languages, domain, message);
}

export const gettext: Helper = function* (program, args, engine) {
  const words = [...args];
  let [flags, domain] = ['', program.env.TEXTDOMAIN];
  // A lone argument is the message, whatever it looks like.
  while (words.length > 1 && /^-(?:[eEns]+|d|-|-domain=.*)$/.test(words[0] ?? '')) {
    const option = words.shift() ?? '';
    if (option === '--') break;
    if (option === '-d') domain = words.shift();
    else if (option.startsWith('--')) domain = option.slice(option.indexOf('=') + 1);
    else flags += option;
  }
  const echoes = flags.includes('s');
  if (!echoes && words.length === 2) domain = words.shift();
  if (!echoes && words.length !== 1) return yield* misuse(program, 'gettext [-e] [-d DOMAIN] MESSAGE');
  yield* awaitCatalogues(engine, program, domain);
  const texts = words
    .map((word) =>
      flags.includes('e') ? word.replace(/\\(.)/g, (all, letter: string) => ESCAPES[letter] ?? all) : word,
    )
    .map((message) => translate(engine, program, message, domain));
  yield* program.print(texts.join(' ') + (echoes && !flags.includes('n') ? '\n' : ''));
  return 0;
};

/**
 * Prints the translation as one shell word, for the caller to evaluate: only the shell knows its unexported variables.
 * Everything is quoted but the variables that the original names.
 */
export const messageTemplate: Helper = function* (program, [message = ''], engine) {
  const nameOf = (reference: string): string => reference.replace(/[${}]/g, '');
  const allowed = message.split(VARIABLE).flatMap((piece, index) => (index % 2 ? [nameOf(piece)] : []));
  yield* awaitCatalogues(engine, program, program.env.TEXTDOMAIN);
  const pieces = translate(engine, program, message)
    .split(VARIABLE)
    .map((piece, index) => (index % 2 && allowed.includes(nameOf(piece)) ? `"\${${nameOf(piece)}-}"` : quote(piece)));
  yield* program.print(pieces.join(''));
  return 0;
};
