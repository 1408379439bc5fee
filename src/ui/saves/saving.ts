/** What the page knows of the saving of the game in progress. */
import { create } from 'zustand';
import type { SavingState } from '../../worker/protocol.ts';
import { send, session } from '../session/session.ts';
import { offerDownload } from '../widgets/download.ts';
import { seemsPrivate } from './private-window.ts';

/** A worker that is stuck must not keep the player from leaving. */
const FLUSH_PATIENCE = 3000;

interface Saving {
  readonly state?: SavingState;
  readonly isPrivate?: boolean;
}

export const useSaving = create<Saving>(() => ({}));

/** Why the game will be gone once the window is closed, if it will. */
export function dangerOf({ state, isPrivate }: Saving): 'full' | 'refused' | 'private' | undefined {
  if (state === 'full' || state === 'refused') return state;
  return isPrivate ? 'private' : undefined;
}

export function flushGame(): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      stopListening();
      clearTimeout(timer);
      resolve();
    };
    const stopListening = session.on('report', ({ type }) => type === 'flushed' && finish());
    const timer = setTimeout(finish, FLUSH_PATIENCE);
    send({ type: 'flush' });
  });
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
