/** Whether the X-ray's panel is open. */
import { create } from 'zustand';
import { note } from '../saves/storage.ts';

export const useXray = create(() => ({ isOpen: false }));

export function showXray(isOpen: boolean): void {
  if (isOpen) note('told-of-x-ray');
  useXray.setState({ isOpen });
}
