/** Whether the X-ray's panel is open. */
import { create } from 'zustand';
import { note } from '../saves/storage.ts';
import { useGame } from '../session/store.ts';

export const useXray = create(() => ({ isOpen: false }));

export function showXray(isOpen: boolean): void {
  if (isOpen) note('told-of-x-ray');
  useXray.setState({ isOpen });
}

// The panel outlives a game, and the next one may have no X-ray.
useGame.subscribe(({ rules }, before) => rules !== before.rules && !rules.xray && showXray(false));
