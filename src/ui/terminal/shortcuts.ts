/** The few keys that the page keeps from the shell, as the terminals of each platform do. */

export type Platform = 'mac' | 'windows' | 'linux';

export type Shortcut =
  | 'copy'
  | 'search'
  | 'control-w'
  /** Left to the browser, which pastes, zooms or moves the focus. */
  | 'browser';

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'keyCode' | 'ctrlKey' | 'shiftKey' | 'altKey' | 'metaKey'>;

export function platformOf(userAgent: string): Platform {
  if (/Mac|iPhone|iPad/.test(userAgent)) return 'mac';
  return userAgent.includes('Windows') ? 'windows' : 'linux';
}

const EVERYWHERE: Readonly<Record<string, Shortcut>> = {
  'shift+tab': 'browser',
  'shift+insert': 'browser',
  'ctrl+insert': 'copy',
  'ctrl+shift+c': 'copy',
  'ctrl+shift+v': 'browser',
  'ctrl+shift+f': 'search',
  'ctrl+alt+w': 'control-w',
};

const BY_PLATFORM: Readonly<Record<Platform, Readonly<Record<string, Shortcut>>>> = {
  // Option turns W into ∑ on most Mac layouts.
  mac: { 'meta+f': 'search', 'ctrl+alt+∑': 'control-w' },
  windows: { 'ctrl+v': 'browser' },
  linux: {},
};

/** Keys are known by the character they give, so AZERTY's W is W, and AltGr's `|` or `~` is never a shortcut. */
export function shortcutFor(press: KeyPress, platform: Platform, hasSelection: boolean): Shortcut | undefined {
  const modifiers = (['ctrl', 'alt', 'shift', 'meta'] as const).filter((name) => press[`${name}Key`]);
  const chord = [...modifiers, press.key.toLowerCase()].join('+');
  if (chord === 'ctrl+c' && platform === 'windows' && hasSelection) return 'copy';
  return BY_PLATFORM[platform][chord] ?? EVERYWHERE[chord];
}

/** What a key gives with Ctrl held. Keys that have no control character stay as they are. */
export function withControl(keys: string): string {
  return /^[@-_a-z ]$/.test(keys) ? String.fromCharCode(keys.charCodeAt(0) & 0x1f) : keys;
}

const ENTER_KEY_CODE = 13;

/** A layout without Latin letters names one in `keyCode`. Where that is wrong, the key's place tells. */
function letterOf({ key, code, keyCode }: KeyPress): string | undefined {
  if (/^[a-z]$/i.test(key)) return key;
  return keyCode === ENTER_KEY_CODE ? /^Key([A-Z])$/.exec(code)?.[1] : undefined;
}

/**
 * What Ctrl and a letter send, or undefined for a key that xterm.js can be left with. It goes by `keyCode`, and an iPad
 * gives Ctrl-C the code of Enter: whatever else is held, such a key must not run the line.
 */
export function controlChord(press: KeyPress): string | undefined {
  if (!press.ctrlKey || press.key === 'Enter') return undefined;
  const letter = press.altKey || press.shiftKey || press.metaKey ? undefined : letterOf(press);
  if (letter) return withControl(letter);
  return press.keyCode === ENTER_KEY_CODE ? '' : undefined;
}
