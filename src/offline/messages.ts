/** What the page and the service worker say to each other. */

export const SERVICE_WORKER_FILE = 'service-worker.js';

/** To a new version that is waiting: take over, unless another tab still runs the old one. */
export const TAKE_OVER = 'take-over';

/** Its answer, on the port that came with the message. */
export type TakeOverAnswer = 'done' | 'other tabs';
