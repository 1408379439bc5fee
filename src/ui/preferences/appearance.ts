/** The theme and motion in force: the player's choice, else the system's. The styles read them on `<html>`. */
import { create } from 'zustand';
import { usePreferences } from './store.ts';

export interface Appearance {
  readonly theme: 'light' | 'dark';
  readonly motion: 'full' | 'reduced';
}

const systemDark = matchMedia('(prefers-color-scheme: dark)');
const systemStill = matchMedia('(prefers-reduced-motion: reduce)');

function resolve(): Appearance {
  const { theme, reducedMotion, screenReader } = usePreferences.getState();
  const systemTheme = systemDark.matches ? 'dark' : 'light';
  return {
    theme: theme === 'system' ? systemTheme : theme,
    motion: reducedMotion || screenReader || systemStill.matches ? 'reduced' : 'full',
  };
}

export const useAppearance = create<Appearance>(resolve);

export function followAppearance(): void {
  const apply = (): void => {
    const appearance = resolve();
    Object.assign(document.documentElement.dataset, appearance);
    useAppearance.setState(appearance);
  };
  for (const query of [systemDark, systemStill]) query.addEventListener('change', apply);
  usePreferences.subscribe(apply);
  apply();
}
