/** Between the keyboard and a program: echo, line editing, and the keys that send signals. */
import { Signal } from '../abi/signals.ts';
import { caret, Control, defaultTermios, InputFlag, LocalFlag, OutputFlag, type Termios } from '../abi/termios.ts';
import { ByteQueue } from '../io/byte-queue.ts';
import { LIMITS } from '../limits.ts';

const [BACKSPACE, TAB, NEWLINE, RETURN, SPACE, CARET, UNDERSCORE, DELETE] = [8, 9, 10, 13, 32, 94, 95, 127];
const TAB_WIDTH = 8;
const SIGNAL_KEYS = [
  [Control.INTR, Signal.INT],
  [Control.QUIT, Signal.QUIT],
  [Control.SUSP, Signal.TSTP],
] as const;

const isControl = (byte: number): boolean => (byte < SPACE && byte !== TAB) || byte === DELETE;
const continuesCharacter = (byte: number): boolean => (byte & 0xc0) === 0x80;
const isInWord = (byte: number): boolean =>
  byte > DELETE || byte === UNDERSCORE || /[a-z0-9]/i.test(String.fromCharCode(byte));

export interface LineDevice {
  output(bytes: Uint8Array): void;
  signal(signal: number): void;
}

export class LineDiscipline {
  /** Ctrl-S holds output until Ctrl-Q. */
  outputHeld = false;
  private termios = defaultTermios();
  private readonly ready = new ByteQueue();
  /** In canonical mode, the lengths of the lines in `ready`. An empty one is an end of file. */
  private lines: number[] = [];
  /** The line being edited. */
  private line: number[] = [];
  private echoes: number[] = [];
  private nextIsLiteral = false;

  constructor(private readonly device: LineDevice) {}

  get settings(): Termios {
    return this.termios;
  }

  set settings(termios: Termios) {
    const wasCanonical = this.canonical;
    this.termios = termios;
    if (!(termios.input & InputFlag.IXON)) this.outputHeld = false;
    if (this.canonical === wasCanonical) return;
    this.ready.push(this.line);
    this.line = [];
    this.nextIsLiteral = false;
    this.lines = this.canonical && this.ready.length ? [this.ready.length] : [];
  }

  get canonical(): boolean {
    return this.has(LocalFlag.ICANON);
  }

  get available(): number {
    return this.ready.length;
  }

  get hasInput(): boolean {
    return this.canonical ? this.lines.length > 0 : this.ready.length > 0;
  }

  /** In canonical mode, at most one line. */
  read(target: Uint8Array): number {
    const [length] = this.lines;
    if (length === undefined) return this.ready.shift(target);
    const count = this.ready.shift(target.subarray(0, length));
    if (count === length) this.lines.shift();
    else this.lines[0] = length - count;
    return count;
  }

  write(bytes: Uint8Array): void {
    const { OPOST, ONLCR } = OutputFlag;
    if ((this.termios.output & (OPOST | ONLCR)) !== (OPOST | ONLCR) || !bytes.includes(NEWLINE)) {
      return this.device.output(bytes.slice());
    }
    const cooked = new Uint8Array(2 * bytes.length);
    let length = 0;
    for (const byte of bytes) {
      if (byte === NEWLINE) cooked[length++] = RETURN;
      cooked[length++] = byte;
    }
    this.device.output(cooked.slice(0, length));
  }

  receive(keys: Uint8Array): void {
    for (const key of keys) this.receiveKey(key);
    if (this.echoes.length) this.write(Uint8Array.from(this.echoes));
    this.echoes = [];
  }

  discardInput(): void {
    this.ready.clear();
    this.lines = [];
    this.line = [];
    this.nextIsLiteral = false;
  }

  private has(flag: number): boolean {
    return (this.termios.local & flag) !== 0;
  }

  /** A control character of 0 is switched off. */
  private is(key: number, control: number): boolean {
    return key !== 0 && this.termios.characters[control] === key;
  }

  private receiveKey(key: number): void {
    if (this.nextIsLiteral) {
      this.nextIsLiteral = false;
      return this.append(key);
    }
    if (this.controlsFlow(key) || this.sendsSignal(key)) return;
    const { input } = this.termios;
    if (key === RETURN && input & InputFlag.IGNCR) return;
    if (key === RETURN && input & InputFlag.ICRNL) key = NEWLINE;
    else if (key === NEWLINE && input & InputFlag.INLCR) key = RETURN;
    if (this.ready.length >= LIMITS.typeAheadBytes) return;
    if (this.canonical) return this.edit(key);
    this.ready.push([key]);
    this.echo(key);
  }

  private controlsFlow(key: number): boolean {
    const { input } = this.termios;
    if (!(input & InputFlag.IXON)) return false;
    const [starts, stops] = [this.is(key, Control.START), this.is(key, Control.STOP)];
    if (starts || stops || input & InputFlag.IXANY) this.outputHeld = stops;
    return starts || stops;
  }

  private sendsSignal(key: number): boolean {
    const signal = this.has(LocalFlag.ISIG) && SIGNAL_KEYS.find(([control]) => this.is(key, control))?.[1];
    if (!signal) return false;
    if (!this.has(LocalFlag.NOFLSH)) this.discardInput();
    this.outputHeld = false;
    this.echo(key);
    this.device.signal(signal);
    return true;
  }

  private edit(key: number): void {
    const extended = this.has(LocalFlag.IEXTEN);
    if (this.is(key, Control.ERASE)) {
      this.erase();
    } else if (this.is(key, Control.KILL)) {
      this.eraseWhile(() => true);
    } else if (extended && this.is(key, Control.WERASE)) {
      this.eraseWhile((byte) => !isInWord(byte));
      this.eraseWhile(isInWord);
    } else if (extended && this.is(key, Control.LNEXT)) {
      this.nextIsLiteral = true;
      if (this.has(LocalFlag.ECHO) && this.has(LocalFlag.ECHOCTL)) this.echoes.push(CARET, BACKSPACE);
    } else if (extended && this.is(key, Control.REPRINT)) {
      for (const byte of [key, NEWLINE, ...this.line]) this.echo(byte);
    } else if (this.is(key, Control.EOF)) {
      this.finishLine();
    } else if (key === NEWLINE || this.is(key, Control.EOL)) {
      this.line.push(key);
      if (key === NEWLINE && this.has(LocalFlag.ECHONL)) this.echoes.push(key);
      else this.echo(key);
      this.finishLine();
    } else {
      this.append(key);
    }
  }

  private append(key: number): void {
    if (this.line.length >= LIMITS.lineBytes) return;
    this.line.push(key);
    this.echo(key);
  }

  private finishLine(): void {
    this.ready.push(this.line);
    this.lines.push(this.line.length);
    this.line = [];
  }

  private echo(key: number): void {
    if (!this.has(LocalFlag.ECHO)) return;
    if (isControl(key) && key !== NEWLINE && this.has(LocalFlag.ECHOCTL)) this.echoes.push(CARET, caret(key));
    else this.echoes.push(key);
  }

  private eraseWhile(matches: (byte: number) => boolean): void {
    for (let last = this.line.at(-1); last !== undefined && matches(last); last = this.line.at(-1)) this.erase();
  }

  private erase(): void {
    const before = this.width();
    let erased = this.line.pop();
    while (erased && continuesCharacter(erased) && this.termios.input & InputFlag.IUTF8) erased = this.line.pop();
    if (!this.has(LocalFlag.ECHO) || !this.has(LocalFlag.ECHOE)) return;
    for (let cells = before - this.width(); cells > 0; cells--) this.echoes.push(BACKSPACE, SPACE, BACKSPACE);
  }

  /** The cells that the echo of the line has taken. Like Linux, this knows nothing of wide characters. */
  private width(): number {
    return this.line.reduce((width, byte) => {
      if (byte === TAB) return width + TAB_WIDTH - (width % TAB_WIDTH);
      if (isControl(byte)) return width + (this.has(LocalFlag.ECHOCTL) ? 2 : 0);
      return width + (continuesCharacter(byte) ? 0 : 1);
    }, 0);
  }
}
