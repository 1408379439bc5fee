/** Keeps the start of what goes through one of a command's streams, and counts the rest. */
import { decode } from '../../base/text.ts';
import { Open } from '../../kernel/abi/files.ts';
import { pathOf } from '../../kernel/fs/resolve.ts';
import type { OpenFile } from '../../kernel/io/open-file.ts';
import { Fifo } from '../../kernel/io/pipe.ts';
import { TerminalFile } from '../../kernel/tty/terminal-file.ts';
import { shownFrom } from '../state/layout.ts';
import { stripEscapes } from '../text/width.ts';
import type { Flow, Stream } from './picture.ts';

const KEPT_BYTES = 1000;
const FIRST_LINES = 4;
/** Counting every line of a gigabyte would slow the command down. */
const COUNTED_BYTES = 8 * 1024 * 1024;
const LONGEST_TEXT = 200;
const NEWLINE = 10;
const CONTROL_PICTURES = 0x2400;

/** A control character becomes its picture, and a byte that is no text a replacement sign. */
export function visible(text: string): string {
  const shown = (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text).replace(/\p{Cc}/gu, (sign) =>
    sign < ' ' ? String.fromCharCode(CONTROL_PICTURES + sign.charCodeAt(0)) : '\ufffd',
  );
  return shown.replace(/[\p{Cs}\p{Bidi_Control}]/gu, '\ufffd');
}

export class Tap {
  private readonly start: number[] = [];
  private bytes = 0;
  private newlines = 0;
  private last = NEWLINE;

  constructor(readonly file: OpenFile | undefined) {}

  take(bytes: Uint8Array): void {
    if (this.bytes < KEPT_BYTES) this.start.push(...bytes.subarray(0, KEPT_BYTES - this.bytes));
    this.bytes += bytes.length;
    if (this.bytes > COUNTED_BYTES) return;
    let newlines = 0;
    for (let at = bytes.length; at--;) if (bytes[at] === NEWLINE) newlines++;
    this.newlines += newlines;
    this.last = bytes.at(-1) ?? NEWLINE;
  }

  /** `cwd` is where the line began. */
  describe(cwd: string, isShown: boolean): Stream {
    const { file } = this;
    if (!file) return { end: 'closed' };
    const flow = isShown ? this.flow() : undefined;
    if (file instanceof TerminalFile) return { end: 'terminal', flow };
    const path = file.location && file.inode.nlink ? pathOf(file.location) : '';
    if (!path || (file.inode instanceof Fifo && !file.inode.links.length)) return { end: 'pipe', flow };
    const end = path === '/dev/null' ? 'nowhere' : file.flags & Open.APPEND ? 'appended' : 'file';
    return { end, name: visible(shownFrom(cwd, path)), flow };
  }

  private flow(): Flow {
    const { bytes, file } = this;
    const text = decode(Uint8Array.from(this.start)).replace(/\n$/, '');
    // On the terminal, colours are no part of what the player reads.
    const lines = bytes ? (file instanceof TerminalFile ? stripEscapes(text) : text).split('\n', FIRST_LINES) : [];
    return {
      first: lines.map((line) => line.split('\t').map(visible).join('\t')),
      bytes,
      lines: bytes > COUNTED_BYTES ? undefined : this.newlines + Number(this.last !== NEWLINE),
    };
  }
}
