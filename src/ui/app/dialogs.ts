/** Which dialog is open over the game, if any. GameScreen.tsx has the table of their components. */
import { create } from 'zustand';

export type DialogName = 'journey' | 'notebook' | 'summary' | 'help' | 'settings';

export const useDialog = create<{ open: DialogName | undefined }>(() => ({ open: undefined }));

export function openDialog(open: DialogName): void {
  useDialog.setState({ open });
}

export function closeDialog(): void {
  useDialog.setState({ open: undefined });
}
