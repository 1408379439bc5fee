/** What the page knows of the saving of the game in progress. */
import { create } from 'zustand';
import type { SavingState } from '../../worker/protocol.ts';
import { send, session } from '../session/session.ts';
import { offerDownload } from '../widgets/download.ts';

/** A worker that is stuck must not keep the player from leaving. */
const FLUSH_PATIENCE = 3000;

export const useSaving = create<{ state?: SavingState }>(() => ({}));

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
  // Without this, a browser short of room may delete the saves. It is missing on plain HTTP.
  if (report.state === 'saved') navigator.storage?.persist?.().catch(() => {});
});
document.addEventListener('visibilitychange', () => document.hidden && send({ type: 'flush' }));
