/** Listens to the terminal during a check or an `init.sh`. So the script keeps a real terminal, and its words can be shown again. */
import { concatenate, decode } from '../../base/text.ts';
import { stripEscapes } from '../text/width.ts';

/** The explanation comes last. */
const KEPT_BYTES = 8192;
const KEPT_LINES = 20;
const NEWLINE = 0x0a;

export class Overheard {
  private bytes: Uint8Array | undefined;

  /** Undefined while it is not listening. */
  get isAtLineStart(): boolean | undefined {
    return this.bytes && (this.bytes.at(-1) ?? NEWLINE) === NEWLINE;
  }

  begin(): void {
    this.bytes = new Uint8Array(0);
  }

  hear(output: Uint8Array): void {
    if (this.bytes) this.bytes = concatenate([this.bytes, output.subarray(-KEPT_BYTES)]).subarray(-KEPT_BYTES);
  }

  /** The text as the screen shows it: what was erased or written over is gone. */
  end(): string {
    const lines = stripEscapes(decode(this.bytes ?? new Uint8Array(0))).split(/\r*\n/);
    this.bytes = undefined;
    const shown = lines.map((line) => {
      const characters: string[] = [];
      for (const character of line.slice(line.lastIndexOf('\r') + 1)) {
        if (character === '\b') characters.pop();
        else if (character >= ' ' || character === '\t') characters.push(character);
      }
      return characters.join('').trimEnd();
    });
    return shown.join('\n').trim().split('\n').slice(-KEPT_LINES).join('\n');
  }
}
