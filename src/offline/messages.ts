/** What the page and the service worker say to each other. */

export const SERVICE_WORKER_FILE = 'service-worker.js';

/** To a new version that is waiting: take over, unless another tab still runs the old one. */
export const TAKE_OVER = 'take-over';

/** Its answer, on the port that came with the message. */
export type TakeOverAnswer = 'done' | 'other tabs';

/** In the query of the page's address: asks for the headers that add-on programs need. */
export const ISOLATED = 'isolated';

/** To the active version: keep the `ON_DEMAND` files too. */
export const KEEP_ON_DEMAND = 'keep-on-demand';

/** Files of the site that only games with add-on programs need. */
export const ON_DEMAND = /wasmer/i;
