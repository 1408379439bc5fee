/**
 * On-screen keyboards and input methods press no keys: they edit a text field, and their events disagree on how. The
 * field's text is the one thing that they all get right. So the terminal is sent the difference between that text and
 * what it already has, and no order or repetition of events can send a letter twice.
 */
import { isCorrection, straighten, trailingSigns } from './prose.ts';

export const ERASE = '\x7f';

/** An `input` event, and the field's text after it. */
export interface Edit {
  readonly text: string;
  readonly inputType: string;
  readonly data: string | null;
  readonly isComposing: boolean;
}

/** The keys that turn one line into another. */
function retype(before: string, after: string): string {
  const [old, wanted] = [[...before], [...after]];
  let kept = 0;
  while (kept < old.length && old[kept] === wanted[kept]) kept++;
  return ERASE.repeat(old.length - kept) + wanted.slice(kept).join('');
}

export class FieldMirror {
  /** The field's text, as far as the terminal has been told. */
  private mirrored = '';
  /** What a keyboard may write again at its next edit, if it has not noticed that the field was emptied. */
  private interrupted: readonly string[] = [];
  /** The last two keys that the terminal had, from here or elsewhere. */
  private recent = '';

  /** An on-screen keyboard's typographic signs and respellings are its own idea. A desktop's are the player's. */
  constructor(private readonly onScreenKeyboard: boolean) {}

  /** The end of `text` that the terminal has not had. */
  unsent(text: string): string {
    return retype(this.mirrored, text).replaceAll(ERASE, '');
  }

  /** Whether `text` does more than add to the end, or take from it. */
  isRewrite(text: string): boolean {
    return !text.startsWith(this.mirrored) && !this.mirrored.startsWith(text);
  }

  noteKeys(keys: string): void {
    this.recent = (this.recent + keys).slice(-2);
  }

  /** The field holds `text`, and none of it is to be sent. */
  adopt(text: string): void {
    this.mirrored = text;
  }

  /** The field is being emptied, in the middle of `word` if there is one. */
  empty(word: string): void {
    this.interrupted = word ? [this.mirrored, word] : [];
    this.mirrored = '';
  }

  /** The keys that `edit` stands for. */
  read(edit: Edit): string {
    if (edit.text === this.mirrored) return '';
    const before = this.interrupted.find((old) => resumes(edit, old)) ?? this.mirrored;
    this.mirrored = edit.text;
    this.interrupted = [];
    return this.withoutProse(this.keysBetween(before, edit)).replaceAll('\n', '\r');
  }

  private plain(text: string): string {
    return this.onScreenKeyboard ? straighten(text) : text;
  }

  private keysBetween(old: string, { text, inputType, data, isComposing }: Edit): string {
    // The field's caret is not the terminal's: a plain insertion or deletion counts wherever it falls.
    if (inputType === 'insertText' && data && text.length === old.length + data.length) return data;
    const [before, after] = [this.plain(old), this.plain(text)];
    if (inputType.startsWith('delete')) return ERASE.repeat(Math.max(0, [...before].length - [...after].length));

    // A second space has become a full stop.
    if (before.endsWith(' ') && after.trimEnd() === `${before.trimEnd()}.`) {
      return after.length > before.length ? ' ' : '';
    }
    const replacement = inputType === 'insertReplacementText';
    if (replacement && !before) return '';
    if (!replacement) {
      if (after.toLowerCase().startsWith(before.toLowerCase())) return after.slice(before.length);
      const mayCorrect = this.onScreenKeyboard && !isComposing && !before.startsWith(after);
      if (!mayCorrect || !isCorrection(before, after)) return retype(before, after);
    }
    // The word stays as it was typed. Only the key that set off its correction counts.
    return retype(trailingSigns(before), trailingSigns(after));
  }

  /** Some keyboards make their full stop or their dash as an edit of its own, with or without erasing first. */
  withoutProse(keys: string): string {
    if (keys === '. ' && this.recent.endsWith(' ')) return ' ';
    if (keys === '. ' && this.recent === ` ${ERASE}`) return '  ';
    if (this.onScreenKeyboard && /^[–—]$/.test(keys) && this.recent.endsWith('-')) return '-';
    return this.plain(keys);
  }
}

/** Keys come one at a time, so a text that comes back all at once is the keyboard's memory of it. */
function resumes({ text, isComposing }: Edit, old: string): boolean {
  return text.length > 1 && text.startsWith(old) && (isComposing || text.length <= old.length + 1);
}
