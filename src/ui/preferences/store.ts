/** How the player likes the page. Kept in localStorage where the browser allows it, and for the visit otherwise. */
import { create } from 'zustand';
import { LANGUAGES } from '../language/languages.ts';

const STORAGE_KEY = 'shellkeep.preferences';
const VERSION = 1;

export const THEMES = ['system', 'light', 'dark'] as const;
const FONT_SIZE = { least: 10, most: 32, usual: 15 } as const;
/** Narrower windows start with smaller text, so that the terminal has enough columns. */
const NARROW_FONT_SIZES = [
  { widest: 600, size: 13 },
  { widest: 1350, size: 14 },
] as const;

interface Preferences {
  /** Undefined follows the browser. */
  readonly language: string | undefined;
  readonly theme: (typeof THEMES)[number];
  readonly fontSize: number;
  readonly screenReader: boolean;
  readonly reducedMotion: boolean;
  readonly keyBar: boolean;
  readonly coach: boolean;
}

function readStored(): Partial<Record<keyof Preferences, unknown>> {
  try {
    const stored = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') as Record<string, unknown>;
    return stored.version === VERSION ? stored : {};
  } catch {
    return {};
  }
}

function load(): Preferences {
  const { language, theme, fontSize, screenReader, reducedMotion, keyBar, coach } = readStored();
  const usualSize = NARROW_FONT_SIZES.find(({ widest }) => innerWidth <= widest)?.size ?? FONT_SIZE.usual;
  return {
    language: LANGUAGES.find((known) => known === language),
    theme: THEMES.find((known) => known === theme) ?? 'system',
    fontSize: typeof fontSize === 'number' ? withinFontSizes(fontSize) : usualSize,
    screenReader: screenReader === true,
    reducedMotion: reducedMotion === true,
    coach: coach !== false,
    keyBar: typeof keyBar === 'boolean' ? keyBar : matchMedia('(pointer: coarse)').matches,
  };
}

function withinFontSizes(size: number): number {
  return Math.min(FONT_SIZE.most, Math.max(FONT_SIZE.least, size));
}

export const usePreferences = create<Preferences>(load);

export function prefer(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ ...readStored(), ...change, version: VERSION }));
  } catch {
    // Storage is full or refused: the choice holds until the page is closed.
  }
}

export function changeFontSize(step: number): void {
  prefer({ fontSize: withinFontSizes(usePreferences.getState().fontSize + step) });
}
