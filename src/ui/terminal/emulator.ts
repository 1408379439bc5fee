/** The page's one xterm.js terminal. It outlives games, and whatever React renders around it. */
import { FitAddon } from '@xterm/addon-fit';
import { SearchAddon } from '@xterm/addon-search';
import { Unicode11Addon } from '@xterm/addon-unicode11';
import { Terminal } from '@xterm/xterm';
import { create } from 'zustand';
import { Emitter } from '../../base/emitter.ts';
import { useAppearance } from '../preferences/appearance.ts';
import { usePreferences } from '../preferences/store.ts';
import { PALETTES } from './palettes.ts';
import { controlChord, platformOf, type Shortcut, shortcutFor, withControl } from './shortcuts.ts';
import { TextField } from './text-field.ts';
import { scrollByTouch } from './touch-scroll.ts';
import '@xterm/xterm/css/xterm.css';

const FONT = '"Cascadia Mono Variable"';
const FONT_PATIENCE = 2000;
const SCROLLBACK_LINES = 10_000;
const WCAG_CONTRAST = 4.5;

export const PLATFORM = platformOf(navigator.userAgent);
export const CONTROL_W = withControl('w');

export const useTerminal = create(() => ({ title: '', searching: false, controlLatched: false }));
/** What the player types, pastes or taps, and the terminal's own replies to programs. */
export const keyboard = new Emitter<{ keys: [keys: string | Uint8Array] }>();

export const emulator = new Terminal({
  allowProposedApi: true,
  fontFamily: `${FONT}, monospace`,
  lineHeight: 1.1,
  scrollback: SCROLLBACK_LINES,
  minimumContrastRatio: WCAG_CONTRAST,
  logLevel: 'off',
  // What a mission prints must not lead out of the game.
  linkHandler: { activate: () => {} },
});
export const search = new SearchAddon();
const fit = new FitAddon();
for (const addon of [search, fit, new Unicode11Addon()]) emulator.loadAddon(addon);
emulator.unicode.activeVersion = '11';

emulator.onTitleChange((title) => useTerminal.setState({ title }));
emulator.onBinary((bytes) =>
  keyboard.emit(
    'keys',
    Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
  ),
);
emulator.onData((keys) => {
  const latched = useTerminal.getState().controlLatched;
  if (latched) useTerminal.setState({ controlLatched: false });
  keyboard.emit('keys', latched ? withControl(keys) : keys);
});

const SHORTCUTS: Record<Exclude<Shortcut, 'browser'>, () => void> = {
  copy() {
    // Unlike the Clipboard API, this also works on a classroom's plain HTTP server, and in a frame.
    if (document.execCommand('copy') && PLATFORM === 'windows') emulator.clearSelection();
  },
  search: () => useTerminal.setState({ searching: true }),
  'control-w': () => emulator.input(CONTROL_W),
};

emulator.attachCustomKeyEventHandler((event) => {
  const shortcut = shortcutFor(event, PLATFORM, emulator.hasSelection());
  const chord = controlChord(event);
  if (!shortcut && chord === undefined) return true;
  if (shortcut !== 'browser' && event.type === 'keydown') {
    event.preventDefault();
    if (shortcut) SHORTCUTS[shortcut]();
    else if (chord) emulator.input(chord);
  }
  return false;
});

/** Gives the terminal the keyboard back, except on a touch screen, where one would slide up over the page. */
export function offerFocus(): void {
  if (!matchMedia('(pointer: coarse)').matches) emulator.focus();
}

function followPreferences(): void {
  const { fontSize, screenReader } = usePreferences.getState();
  const { theme, motion } = useAppearance.getState();
  emulator.options = {
    fontSize,
    screenReaderMode: screenReader,
    theme: PALETTES[theme],
    cursorBlink: motion === 'full',
  };
  fit.fit();
}
usePreferences.subscribe(followPreferences);
useAppearance.subscribe(followPreferences);

const element = document.createElement('div');
element.className = 'emulator';
let announceOpened: () => void;
/** From then on, the terminal's size is the real one. */
export const emulatorOpened = new Promise<void>((resolve) => (announceOpened = resolve));

/** Cells are measured as the terminal opens, so it waits for its font. If that is late, they are measured again. */
const fontLoaded = document.fonts.load(`1em ${FONT}`).catch(() => {});
const isFontLate = Promise.race([
  fontLoaded.then(() => false),
  new Promise((resolve) => setTimeout(resolve, FONT_PATIENCE, true)),
]);

function measureAgain(): void {
  // xterm.js only measures when the option changes.
  const { fontFamily } = emulator.options;
  for (const family of ['monospace', fontFamily]) emulator.options.fontFamily = family;
  fit.fit();
}

function prepareField(field: HTMLTextAreaElement): void {
  field.setAttribute('aria-describedby', 'terminal-way-out');
  // An iPad passes for a Mac, and has a fine pointer once a trackpad is attached.
  const onScreenKeyboard =
    matchMedia('(pointer: coarse)').matches ||
    navigator.userAgent.includes('Android') ||
    (PLATFORM === 'mac' && navigator.maxTouchPoints > 0);
  const awaitsKey = (): boolean => useTerminal.getState().controlLatched;
  new TextField(emulator, field, { onScreenKeyboard, awaitsKey }).listen(element);
}

/** Firefox can leave the keyboard with the page around a frame, until a press itself focuses something. xterm.js cancels it. */
function takeKeyboardFromOuterPage(event: MouseEvent): void {
  if (top === self || document.hasFocus()) return;
  event.stopPropagation();
  element.tabIndex = -1;
  element.addEventListener('mouseup', () => emulator.focus(), { once: true });
}

export async function showEmulatorIn(parent: HTMLElement): Promise<void> {
  parent.append(element);
  const isLate = await isFontLate;
  if (emulator.element) return;
  if (isLate) void fontLoaded.then(measureAgain);
  emulator.open(element);
  if (emulator.textarea) prepareField(emulator.textarea);
  scrollByTouch(emulator, element);
  element.addEventListener('mousedown', takeKeyboardFromOuterPage, true);
  followPreferences();
  new ResizeObserver(() => fit.fit()).observe(element);
  announceOpened();
}
