/** What the page and the service worker say to each other. An answer comes on the port that the message brought. */

export const SERVICE_WORKER_FILE = 'service-worker.js';

export const cacheName = (scope: string): string => `shellkeep-site-${scope}`;
/** In that cache: the list of the version that is served. */
export const SERVED_LIST = 'served-list';

/** In the query of the page's address: asks for the headers that add-on programs need. */
export const ISOLATED = 'isolated';

export interface CacheState {
  /** The version that is served needs no network. */
  readonly isWhole: boolean;
  /** The worker's own version is another one, and is wholly cached. */
  readonly hasUpdate: boolean;
}

/** Each message for the newest service worker, with its answer. */
export interface Answers {
  readonly inspect: CacheState;
  /** Fetches what the cache lacks, if it can. */
  readonly mend: CacheState;
  /** Has the worker's own version served from the next load on, unless another tab still runs the old one. */
  readonly switch: 'done' | 'other tabs' | 'nothing new';
  /** Keeps the files of add-on programs too. */
  readonly 'keep-on-demand': undefined;
}
