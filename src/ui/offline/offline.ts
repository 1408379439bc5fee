/** The page's side of the service worker: when the site is ready for offline use, and when a new version waits. */
import { create } from 'zustand';
import { SERVICE_WORKER_FILE, TAKE_OVER, type TakeOverAnswer } from '../../offline/messages.ts';
import { session, stopGame } from '../session/session.ts';

interface OfflineState {
  readonly readiness: 'unavailable' | 'caching' | 'ready';
  /** A new version, wholly cached. */
  readonly update?: ServiceWorker;
}

export const useOffline = create<OfflineState>(() => ({ readiness: 'unavailable' }));

/** Plain HTTP has no service workers, and reading the property throws in a sandboxed frame. */
export function serviceWorkers(): ServiceWorkerContainer | undefined {
  try {
    return import.meta.env.PROD ? navigator.serviceWorker : undefined;
  } catch {
    return undefined;
  }
}

function follow(registration: ServiceWorkerRegistration): void {
  const reflect = (): void => {
    const { active, waiting, installing } = registration;
    const readiness =
      active?.state === 'activated' ? 'ready' : installing || waiting || active ? 'caching' : 'unavailable';
    useOffline.setState({ readiness, update: (active && waiting) || undefined });
    for (const worker of [active, waiting, installing]) worker?.addEventListener('statechange', reflect);
  };
  registration.addEventListener('updatefound', reflect);
  reflect();
}

/** Reloads into the new version, unless another tab still runs the old one. */
export async function applyUpdate(update: ServiceWorker): Promise<TakeOverAnswer> {
  const { port1, port2 } = new MessageChannel();
  update.postMessage(TAKE_OVER, [port2]);
  const answer = await new Promise<TakeOverAnswer>((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<TakeOverAnswer>) => resolve(data);
  });
  if (answer === 'other tabs') return answer;
  while (update.state !== 'activated' && update.state !== 'redundant') {
    await new Promise((resolve) => update.addEventListener('statechange', resolve, { once: true }));
  }
  // The game has been saved, so the guard against closing the tab has nothing to ask.
  stopGame();
  location.reload();
  return answer;
}

/** Starts to cache the whole site, or looks for a new version of it. */
export function prepareOffline(): void {
  serviceWorkers()
    ?.register(SERVICE_WORKER_FILE)
    .then(follow)
    .catch(() => {});
}

/** A version that was waiting is applied by a reload. Caching waits for the first prompt, so as not to delay it. */
export async function followOffline(): Promise<void> {
  const stopWaiting = session.on('report', ({ type }) => {
    if (type !== 'prompt') return;
    stopWaiting();
    prepareOffline();
  });
  const registration = await serviceWorkers()
    ?.getRegistration()
    .catch(() => undefined);
  if (registration?.scope !== new URL('.', location.href).href) return;
  follow(registration);
  if (registration.waiting && registration.active) await applyUpdate(registration.waiting);
}
