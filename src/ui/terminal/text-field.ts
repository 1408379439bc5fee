/**
 * The terminal's hidden text field. xterm.js keeps the keys that name themselves, and pasting. All that edits the field
 * is handled here and withheld from it: it reads the field on timers, which doubles text, and lets other keys overtake
 * a word that is being composed.
 */
import type { Terminal } from '@xterm/xterm';
import { showComposition } from './composition-view.ts';
import { type Edit, ERASE, FieldMirror } from './field-mirror.ts';
import { needsConversion, straighten } from './prose.ts';
import { controlChord } from './shortcuts.ts';

/** The `keyCode` of a key that an input method has taken. */
const INPUT_METHOD_KEY = 229;
const MODIFIERS = new Set(['Shift', 'Control', 'Alt', 'Meta', 'CapsLock']);
/** The key after one of these is known only by the text that it makes. */
const PREFIX_KEYS = new Set(['Dead', 'AltGraph']);
/** Edits that are not typing. xterm.js has sent a paste already. */
const NOT_TYPED = /^(insertFromPaste|insertFromDrop|deleteByCut|history)/;
const NO_ASSISTANCE = {
  autocapitalize: 'off',
  autocomplete: 'off',
  autocorrect: 'off',
  spellcheck: 'false',
  writingsuggestions: 'false',
};

interface Options {
  /** Such a keyboard composes every word, and curls quotes unasked. */
  readonly onScreenKeyboard: boolean;
  /** Whether the next letter is awaited as a key, and cannot wait for the end of its word. */
  readonly awaitsKey: () => boolean;
}

export class TextField {
  private readonly mirror: FieldMirror;
  private composing = false;
  /** The word being composed, or the one just composed until another key goes down. */
  private word = '';
  /** The field's text after the last edit. xterm.js also writes there, for the clipboard's sake. */
  private seen = '';
  /** What xterm.js has sent for the key that is down. The edit that this key makes is only its echo. */
  private echo: string | undefined;
  private afterPrefixKey = false;
  private emptying = false;
  /** The timer of a rewrite, which is a correction if the composition ends with it. */
  private rewrite: number | undefined;

  constructor(
    private readonly terminal: Terminal,
    private readonly field: HTMLTextAreaElement,
    private readonly options: Options,
  ) {
    this.mirror = new FieldMirror(options.onScreenKeyboard);
  }

  /** `parent` holds the terminal: events that go down through it are seen here before xterm.js sees them. */
  listen(parent: HTMLElement): void {
    const { terminal, field } = this;
    for (const [name, value] of Object.entries(NO_ASSISTANCE)) field.setAttribute(name, value);
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => {
      const filtered = (event: HTMLElementEventMap[Type]): void => {
        if (event.target !== field) return;
        if (/^(composition|input)/.test(type)) event.stopPropagation();
        if (!this.emptying) listener(event);
      };
      parent.addEventListener(type, filtered, { capture: true });
    };
    on('keydown', (event) => this.onKeyDown(event));
    on('keypress', (event) => this.onKey(event));
    on('keyup', () => (this.echo = undefined));
    on('compositionstart', () => this.onCompositionStart());
    on('compositionupdate', ({ data }) => (this.word = data));
    on('compositionend', () => this.onCompositionEnd());
    on('beforeinput', (event) => this.onBeforeInput(event));
    on('input', (event) => this.onInput(event as InputEvent));
    on('paste', () => this.finish());
    on('blur', () => this.finish());
    // Buttons and gestures type too, and do not all take the focus.
    for (const type of ['pointerdown', 'click']) addEventListener(type, () => this.finish(), { capture: true });

    terminal.onData((keys) => this.mirror.noteKeys(keys));
    terminal.onCursorMove(() => this.composing && this.showUnsent());
    terminal.onKey(({ key, domEvent }) => {
      this.echo = key;
      // A keyboard cannot correct an empty field. A screen reader, though, reads the keys back from it.
      if (!terminal.options.screenReaderMode) domEvent.preventDefault();
    });
  }

  /** Sends what is being composed and empties the field, so that whatever is typed next comes after it. */
  private finish(): void {
    if (!this.composing && !this.seen) return;
    if (this.composing) this.sendField(true);
    this.mirror.empty(this.composing ? this.word : '');
    this.composing = false;
    this.seen = '';
    // Firefox reports the end of the composition from within this assignment.
    this.emptying = true;
    this.field.value = '';
    this.emptying = false;
    this.showUnsent();
  }

  private onKeyDown(event: KeyboardEvent): void {
    this.echo = undefined;
    if (!this.composing) this.word = '';
    if (MODIFIERS.has(event.key)) return;
    const makesText =
      event.keyCode === INPUT_METHOD_KEY ||
      PREFIX_KEYS.has(event.key) ||
      (this.afterPrefixKey && event.key.length === 1) ||
      (this.composing && event.key === 'Backspace');
    this.afterPrefixKey = PREFIX_KEYS.has(event.key);
    if (makesText && controlChord(event) === undefined) event.stopPropagation();
    else this.onKey(event);
  }

  private onKey(event: KeyboardEvent): void {
    if (this.composing || !this.terminal.options.screenReaderMode) this.finish();
    const straight = straighten(event.key);
    if (!this.options.onScreenKeyboard || event.altKey || straight === event.key) return;
    event.stopPropagation();
    event.preventDefault();
    if (this.echo !== undefined) return;
    this.echo = this.mirror.withoutProse(event.key);
    this.terminal.input(this.echo);
  }

  private onCompositionStart(): void {
    this.skipForeignText();
    this.composing = true;
    this.afterPrefixKey = false;
  }

  private onCompositionEnd(): void {
    // A composition that `finish` has ended may be reported late, over a field that xterm.js has written since.
    if (!this.composing) this.skipForeignText();
    this.composing = false;
    this.sendField(false);
    this.emptyAfterLine();
  }

  private onBeforeInput({ inputType }: InputEvent): void {
    if (this.rewrite !== undefined) this.sendField(true);
    if (this.composing) return;
    this.skipForeignText();
    // With nothing to delete there is no `input` event, yet the terminal's line may be longer than the field.
    if (inputType === 'deleteContentBackward' && !this.field.value && this.echo !== ERASE) this.terminal.input(ERASE);
  }

  private onInput({ inputType = '', data, isComposing }: InputEvent): void {
    // Safari takes a composition out of the field just before it puts the result in.
    if (inputType === 'deleteCompositionText') return;
    const text = this.field.value;
    const unchanged = text === this.seen;
    const echoed = this.echo !== undefined && !this.composing && this.isEcho(inputType, data);
    this.seen = text;
    this.echo = undefined;
    this.afterPrefixKey = false;
    if (isComposing && !unchanged) this.composing = true;

    if (echoed || NOT_TYPED.test(inputType)) {
      this.mirror.adopt(text);
      if (!echoed) this.finish();
    } else if (this.composing) {
      this.followComposition();
    } else if (unchanged && inputType === 'insertText' && data && data !== this.word) {
      // Scripts that type for the player announce text without writing it.
      this.terminal.input(this.mirror.withoutProse(data));
    } else {
      this.send({ text, inputType, data, isComposing: false });
      this.emptyAfterLine();
    }
  }

  private isEcho(inputType: string, data: string | null): boolean {
    return inputType === 'insertText' ? straighten(data ?? '') === straighten(this.echo ?? '') : !data;
  }

  /** A phone's letters go at once, as keys do. An input method's wait until the player has chosen what they spell. */
  private followComposition(): void {
    const { onScreenKeyboard, awaitsKey } = this.options;
    if (!awaitsKey() && (!onScreenKeyboard || needsConversion(this.mirror.unsent(this.seen)))) this.showUnsent();
    else if (this.mirror.isRewrite(this.seen)) this.rewrite ??= window.setTimeout(() => this.sendField(true));
    else this.sendField(true);
  }

  private skipForeignText(): void {
    const { value, selectionStart, selectionEnd } = this.field;
    if (value === this.seen) return;
    this.seen = value.slice(0, selectionStart) + value.slice(selectionEnd);
    this.mirror.adopt(this.seen);
  }

  private emptyAfterLine(): void {
    if (this.seen.includes('\n')) this.finish();
  }

  private sendField(isComposing: boolean): void {
    this.send({ text: this.field.value, inputType: 'insertCompositionText', data: null, isComposing });
  }

  private send(edit: Edit): void {
    clearTimeout(this.rewrite);
    this.rewrite = undefined;
    this.seen = edit.text;
    const keys = this.mirror.read(edit);
    if (keys) this.terminal.input(keys);
    this.showUnsent();
  }

  private showUnsent(): void {
    showComposition(this.terminal, this.mirror.unsent(this.seen));
  }
}
