/** What a rule has to say. In its sentences, what stands between backquotes is shown as code. */
import { say } from '../../base/words.ts';
import { printable } from '../text/width.ts';

const LONGEST_CODE = 90;
/** Stands for a backquote in the player's own text, until the sentence has been cut up. */
const BACKQUOTE = '\ue000';

export interface Advice {
  readonly full: string;
  /** For a slip that keeps coming back. */
  readonly brief: string;
}

/** A name or a command of the player's, for a sentence. */
export function code(text: string): string {
  const characters = [...printable(text).replaceAll('`', BACKQUOTE)];
  return `\`${characters.length > LONGEST_CODE ? `${characters.slice(0, LONGEST_CODE).join('')}…` : characters.join('')}\``;
}

/** A cause, with no full stop, and the command that does what was meant. */
export function fix(cause: string, command: string): Advice {
  return {
    // Translators: the cause of a slip, then the right command.
    full: say('{cause}: {command}', { cause, command: code(command) }),
    brief: say('Try {command}', { command: code(command) }),
  };
}

/** Two sentences, of which the second is the one to keep. */
export function explain(cause: string, cure: string): Advice {
  return { full: `${cause} ${cure}`, brief: cure };
}

/** Two sentences, of which the first is the one to keep. */
export function pointOut(cause: string, tip: string): Advice {
  return { full: `${cause} ${tip}`, brief: cause };
}

/** Words and code by turns, words first. */
export function partsOf(text: string): string[] {
  return text.split('`').map((part) => part.replaceAll(BACKQUOTE, '`'));
}

/** A name as it must be typed. A leading `~/` stays outside the quotes. */
export function spell(path: string): string {
  const [, home = '', rest = ''] = /^(~(?:\/|$))?(.*)$/s.exec(path) ?? [];
  if (/^[\p{L}\p{M}\p{N}_./+,:@%=-]*$/u.test(rest)) return path.startsWith('-') ? `./${path}` : path;
  return home + (/[$`"\\!]/.test(rest) ? `'${rest.replaceAll("'", String.raw`'\''`)}'` : `"${rest}"`);
}
