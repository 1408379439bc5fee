/** Saves on their way into this browser's storage, and out of it. No game has to start for that. */
import { digest } from '../../base/digest.ts';
import { isLesson, lessonId } from '../../lessons/identity.ts';
import type { ListSettings } from '../../lessons/settings.ts';
import { findGame, place } from '../../saves/finding.ts';
import { type Save, SaveError, saveId, type SaveLabel } from '../../saves/save.ts';
import { offerDownload } from '../widgets/download.ts';
import type { Luggage } from '../saves/move.ts';
import type { Choice } from './SavedGameScreen.tsx';
import { keepPack, storage, storedLabels } from '../saves/storage.ts';

/** An arrival that the player has to hear about. */
export type Unsettled = { readonly save: Save; readonly rival: SaveLabel } | 'lost';

export async function readSave(file: Blob): Promise<Save> {
  const { LARGEST_SAVE, readSaveFile } = await import('../../saves/save-file.ts');
  if (file.size > LARGEST_SAVE) throw new SaveError('too large');
  return readSaveFile(new Uint8Array(await file.arrayBuffer()));
}

export async function exportStored(label: SaveLabel): Promise<void> {
  const { saveFileName, writeSaveFile } = await import('../../saves/save-file.ts');
  const save = await storage.read(saveId(label));
  if (!save) throw new SaveError('damaged');
  offerDownload(saveFileName(label.player), writeSaveFile(save));
}

/** The stored game that this one would replace. */
export async function rivalOf({ label }: Save): Promise<SaveLabel | undefined> {
  return findGame(label, await storedLabels());
}

/**
 * A game of the lesson that is `open` goes on under that link, which may have been edited since the game was exported.
 * If the storage refuses the game, it is played all the same.
 */
export async function adopt({ label, world }: Save, open?: ListSettings): Promise<Choice> {
  const list = open && isLesson(open) && lessonId(open) === lessonId(label.list) ? open : label.list;
  const save = { label: { ...label, list, slot: place(label, await storedLabels()).slot }, world };
  return storage.put(save).then(
    () => ({ identity: save.label }),
    () => ({ identity: save.label, unstored: save }),
  );
}

export async function unpack(luggage: Luggage | 'lost'): Promise<Choice | Unsettled> {
  const save = luggage !== 'lost' && (await readSave(new Blob([luggage.save.slice()])).catch(() => undefined));
  if (!save) return 'lost';
  if (luggage.archive) await keepPack(digest(luggage.archive), luggage.archive);
  const rival = await rivalOf(save);
  return rival ? { save, rival } : adopt(save);
}
