/** The page's side of the service worker: whether the site is ready for offline use, and whether a new version waits. */
import { create } from 'zustand';
import { type Answers, cacheName, SERVED_LIST, SERVICE_WORKER_FILE } from '../../offline/messages.ts';
import { session, stopGame } from '../session/session.ts';
import { PACKAGED_LESSON } from '../session/site.ts';

/** A page that has not heard from the service worker by then starts in the version that it has. */
const START_PATIENCE = 3000;

interface OfflineState {
  /** `incomplete` when files are missing, and cannot be fetched for now; `sparing` while the browser asks to save data. */
  readonly readiness: 'unavailable' | 'sparing' | 'caching' | 'incomplete' | 'ready';
  /** A new version is wholly cached. */
  readonly hasUpdate: boolean;
}

export const useOffline = create<OfflineState>(() => ({ readiness: 'unavailable', hasUpdate: false }));

const scope = (): string => new URL('.', location.href).href;

/**
 * Plain HTTP has no service workers, and reading the property throws in a sandboxed frame. A package has none: it would
 * leave a copy for each upload.
 */
export function serviceWorkers(): ServiceWorkerContainer | undefined {
  try {
    return import.meta.env.PROD && !PACKAGED_LESSON ? navigator.serviceWorker : undefined;
  } catch {
    return undefined;
  }
}

async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await serviceWorkers()
    ?.getRegistration()
    .catch(() => undefined);
  return registration?.scope === scope() ? registration : undefined;
}

export function ask<Name extends keyof Answers>(worker: ServiceWorker, name: Name): Promise<Answers[Name]> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(name, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }: MessageEvent<Answers[Name]>) => resolve(data)));
}

/** Only the latest look counts: an earlier one may end later, or never. */
let looks = 0;

async function look(registration: ServiceWorkerRegistration): Promise<void> {
  const turn = ++looks;
  const show = (state: Partial<OfflineState>): void => void (turn === looks && useOffline.setState(state));
  const { active, waiting, installing } = registration;
  for (const worker of [active, waiting, installing]) if (worker) worker.onstatechange = () => void look(registration);
  if (active?.state !== 'activated') {
    const isUnderWay = [active, waiting, installing].some((worker) => worker && worker.state !== 'redundant');
    return show({ readiness: isUnderWay ? 'caching' : 'incomplete' });
  }

  const newest = waiting ?? active;
  const found = await ask(newest, 'inspect');
  show({ readiness: found.isWhole ? 'ready' : 'caching', hasUpdate: found.hasUpdate });
  if (found.isWhole || turn !== looks) return;
  const mended = await ask(newest, 'mend');
  show({ readiness: mended.isWhole ? 'ready' : 'incomplete', hasUpdate: mended.hasUpdate });
}

/** Starts to cache the whole site, or checks what is cached and looks for a new version. */
export function fetchForOffline(): void {
  serviceWorkers()
    ?.register(SERVICE_WORKER_FILE)
    .then((registration) => {
      registration.onupdatefound = () => void look(registration);
      return look(registration);
    })
    .catch(() => useOffline.setState({ readiness: 'unavailable' }));
}

/** The same, unless the browser asks to save data, and the player has not begun it all the same. */
export function prepareOffline(): void {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  if (!connection?.saveData || !serviceWorkers()) return fetchForOffline();
  void ownRegistration().then((begun) => (begun ? fetchForOffline() : useOffline.setState({ readiness: 'sparing' })));
}

async function switchVersion(): Promise<Answers['switch']> {
  const waiting = (await ownRegistration())?.waiting;
  return waiting ? ask(waiting, 'switch') : 'nothing new';
}

/** Reloads into the new version, unless another tab still runs the old one. */
export async function applyUpdate(): Promise<Answers['switch']> {
  const answer = await switchVersion();
  if (answer === 'other tabs') return answer;
  // The game has been saved, so the guard against closing the tab has nothing to ask.
  stopGame();
  location.reload();
  return answer;
}

/** Before anything is drawn, and never later: a version that was waiting is applied. Returns whether the page reloads. */
export async function reloadsForUpdate(): Promise<boolean> {
  if (!serviceWorkers()?.controller) return false;
  const late = new Promise((resolve) => setTimeout(resolve, START_PATIENCE));
  if ((await Promise.race([switchVersion(), late])) !== 'done') return false;
  location.reload();
  return true;
}

/** Far cheaper than asking the service worker. */
async function hasCacheGone(): Promise<boolean> {
  if (useOffline.getState().readiness !== 'ready') return false;
  return !(await caches.match(scope() + SERVED_LIST, { cacheName: cacheName(scope()) }).catch(() => undefined));
}

/** Caching waits for the first prompt, so as not to delay it. A browser does not say when its cache is emptied. */
export function followOffline(): void {
  let hasBegun = false;
  const check = (): void => void hasCacheGone().then((hasGone) => hasGone && prepareOffline());
  session.on('report', ({ type }) => {
    if (type !== 'prompt') return;
    if (hasBegun) check();
    else prepareOffline();
    hasBegun = true;
  });
  addEventListener('focus', check);
  addEventListener('online', () => hasBegun && prepareOffline());
  document.addEventListener('visibilitychange', () => hasBegun && !document.hidden && prepareOffline());
}
