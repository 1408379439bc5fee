/**
 * A game with add-on programs needs a cross-origin isolated page. The service worker gives that to an address with
 * `?isolated`, so the page reloads there, once. Where that cannot work, the game starts without them.
 */
import { ISOLATED, SERVICE_WORKER_FILE } from '../../offline/messages.ts';
import { restartWithoutAddons, session } from '../session/session.ts';
import { ask, serviceWorkers } from './offline.ts';

/** Left in the history's entry across the reload, so that a browser that stays unisolated does not reload for ever. */
const TRIED = 'tried isolation';

/** On a first visit, this waits until the whole site is cached. */
async function activeWorker(): Promise<ServiceWorker | undefined> {
  const registration = await serviceWorkers()
    ?.register(SERVICE_WORKER_FILE)
    .catch(() => undefined);
  const worker = registration?.active ?? registration?.waiting ?? registration?.installing;
  while (worker && worker.state !== 'activated') {
    if (worker.state === 'redundant') return undefined;
    await new Promise((resolve) => worker.addEventListener('statechange', resolve, { once: true }));
  }
  return worker ?? undefined;
}

async function isolate(hasTried: boolean): Promise<void> {
  if (hasTried || top !== window || !(await activeWorker())) return restartWithoutAddons();
  const address = new URL(location.href);
  address.searchParams.set(ISOLATED, '1');
  history.replaceState(TRIED, '', address);
  location.reload();
}

export function followAddons(): void {
  const hasTried = history.state === TRIED;
  if (hasTried) history.replaceState(null, '');
  session.on('report', ({ type }) => {
    if (type !== 'needs-addons') return;
    if (crossOriginIsolated) void activeWorker().then((worker) => worker && ask(worker, 'keep-on-demand'));
    else void isolate(hasTried);
  });
}
