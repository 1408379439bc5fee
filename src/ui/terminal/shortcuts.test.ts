import { expect, test } from 'vitest';
import { controlChord, shortcutFor, withControl } from './shortcuts.ts';

const press = (key, ...held) => ({
  key,
  ...Object.fromEntries(['ctrl', 'alt', 'shift', 'meta'].map((name) => [`${name}Key`, held.includes(name)])),
});

test('Ctrl-C interrupts, except on Windows over a selection', () => {
  expect(shortcutFor(press('c', 'ctrl'), 'windows', true)).toBe('copy');
  expect(shortcutFor(press('c', 'ctrl'), 'windows', false)).toBeUndefined();
  expect(shortcutFor(press('c', 'ctrl'), 'linux', true)).toBeUndefined();
  expect(shortcutFor(press('c', 'ctrl'), 'mac', true)).toBeUndefined();
});

test('Ctrl-V pastes on Windows only', () => {
  expect(shortcutFor(press('v', 'ctrl'), 'windows', false)).toBe('browser');
  expect(shortcutFor(press('v', 'ctrl'), 'linux', false)).toBeUndefined();
});

test('AltGr, which Windows reports as Ctrl and Alt, types its character', () => {
  for (const key of '|~#{[`\\^@]}') expect(shortcutFor(press(key, 'ctrl', 'alt'), 'windows', false)).toBeUndefined();
});

test('the key bar’s Ctrl makes control characters of letters alone', () => {
  expect(['c', 'W', '[', '1', 'é', '\x1b[A'].map(withControl)).toEqual(['\x03', '\x17', '\x1b', '1', 'é', '\x1b[A']);
});

test('a Ctrl chord is known by its letter, whatever its keyCode', () => {
  const chord = (key, code, keyCode, ...held) => controlChord({ ...press(key, 'ctrl', ...held), code, keyCode });
  expect(chord('c', 'KeyC', 13)).toBe('\x03');
  expect(chord('C', 'KeyC', 229)).toBe('\x03');
  expect(chord('a', 'KeyQ', 65)).toBe('\x01');
  expect(chord('m', 'KeyM', 77)).toBe('\r');
  expect(chord('ц', 'KeyC', 13)).toBe('\x03');
  expect(chord('c', 'KeyC', 13, 'alt')).toBe('');
  expect(chord('ц', 'KeyW', 87)).toBeUndefined();
  expect(chord('Enter', 'Enter', 13)).toBeUndefined();
  expect(chord('@', 'KeyQ', 81, 'alt')).toBeUndefined();
});
