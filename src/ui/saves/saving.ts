/** What the page knows of the saving of the game in progress. */
import { create } from 'zustand';
import type { Passport } from '../../game/state/options.ts';
import type { Report, Request, SavingState } from '../../worker/protocol.ts';
import { send, session } from '../session/session.ts';
import { offerDownload } from '../widgets/download.ts';
import { keepingHere } from './keeping.ts';
import { sendToOwnTab } from './move.ts';
import { seemsPrivate } from './private-window.ts';

/** A worker that is stuck must not keep the player from leaving. */
const FLUSH_PATIENCE = 3000;
const SNAPSHOT_PATIENCE = 10_000;

export const KEEPING = keepingHere();
export const IS_IN_FOREIGN_FRAME = KEEPING === 'apart' || KEEPING === 'forgotten';

interface Saving {
  readonly state?: SavingState;
  readonly isPrivate?: boolean;
  readonly hasMoveFailed?: boolean;
  /** The passport, if the player has corrected it since the game was opened. */
  readonly corrected?: Passport;
}

export const useSaving = create<Saving>(() => ({}));

/** Why the game will be gone once the window is closed, if it will. */
export function dangerOf({ state, isPrivate }: Saving): 'full' | 'refused' | 'private' | 'forgotten' | undefined {
  // Browsers that refuse storage to a frame grant it to a tab.
  if (KEEPING === 'forgotten' || (IS_IN_FOREIGN_FRAME && state === 'refused')) return 'forgotten';
  if (state === 'full' || state === 'refused') return state;
  return isPrivate ? 'private' : undefined;
}

function answerTo<Type extends Report['type']>(
  request: Request,
  type: Type,
  patience: number,
): Promise<Extract<Report, { type: Type }> | undefined> {
  return new Promise((resolve) => {
    const finish = (report?: Report): void => {
      stopListening();
      clearTimeout(timer);
      resolve(report as Extract<Report, { type: Type }> | undefined);
    };
    const stopListening = session.on('report', (report) => report.type === type && finish(report));
    const timer = setTimeout(finish, patience);
    send(request);
  });
}

export async function flushGame(): Promise<void> {
  await answerTo({ type: 'flush' }, 'flushed', FLUSH_PATIENCE);
}

/** Call this during a click. The frame's copy is kept, and its game ends. */
export async function moveToOwnTab(archive: Uint8Array | undefined): Promise<void> {
  const hasMoved = await sendToOwnTab(async () => {
    const snapshot = await answerTo({ type: 'snapshot' }, 'snapshot', SNAPSHOT_PATIENCE);
    return snapshot && { save: snapshot.bytes, archive };
  });
  if (hasMoved) await flushGame();
  useSaving.setState(hasMoved ? { state: 'taken over' } : { hasMoveFailed: true });
}

session.on('report', (report) => {
  if (report.type === 'file') offerDownload(report.name, report.bytes);
  if (report.type !== 'saving') return;
  useSaving.setState({ state: report.state });
  if (report.state !== 'saved') return;
  // Without this, a browser short of room may delete the saves. It is missing on plain HTTP.
  navigator.storage?.persist?.().catch(() => {});
  void seemsPrivate().then((isPrivate) => useSaving.setState({ isPrivate }));
});
document.addEventListener('visibilitychange', () => document.hidden && send({ type: 'flush' }));
