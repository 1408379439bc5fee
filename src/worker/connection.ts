/** In the page: one worker, and a watch on whether it still answers. Closing it works whatever the worker is doing. */
import { say } from '../base/words.ts';
import type { Failure, FromWorker, Report, Site, ToWorker } from './protocol.ts';

const STUCK_AFTER_MILLISECONDS = 5000;
/** The player has not acted, or not yet. */
const UNASKED: readonly ToWorker['type'][] = ['drawn', 'start', 'coach'];
const notLoaded = (): Failure => ({ message: say('The worker did not load.'), cause: 'unreachable' });

export interface Listeners {
  onReport(report: Report): void;
  /** The worker has left a message unanswered for too long, or has answered after all. */
  onStuck(stuck: boolean): void;
}

export class Connection {
  private readonly worker = new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });
  private readonly listening = new AbortController();
  private unanswered: ReturnType<typeof setTimeout> | undefined;

  /** What the worker has said before anyone listened. */
  private readonly early: Report[] = [];
  private listeners: Listeners = { onReport: (report) => this.early.push(report), onStuck: () => {} };

  constructor(site: Site) {
    const { signal } = this.listening;
    this.worker.addEventListener('message', ({ data }: MessageEvent<FromWorker>) => this.receive(data), { signal });
    this.worker.addEventListener(
      'error',
      // A script that fails to load gives an event without a message.
      ({ message }) => this.listeners.onReport({ type: 'failed', failure: message ? { message } : notLoaded() }),
      { signal },
    );
    this.worker.postMessage({ type: 'load', site } satisfies ToWorker);
  }

  listen(listeners: Listeners): void {
    this.listeners = listeners;
    for (const report of this.early.splice(0)) listeners.onReport(report);
  }

  /** Nothing is polled: the worker is only asked for a sign of life when the player acts. */
  send(message: ToWorker): void {
    this.worker.postMessage(message);
    if (this.unanswered !== undefined || UNASKED.includes(message.type)) return;
    this.unanswered = setTimeout(() => this.listeners.onStuck(true), STUCK_AFTER_MILLISECONDS);
    this.send({ type: 'ping' });
  }

  close(): void {
    clearTimeout(this.unanswered);
    this.listening.abort();
    this.worker.terminate();
  }

  private receive(message: FromWorker): void {
    if (message.type !== 'pong') return this.listeners.onReport(message);
    clearTimeout(this.unanswered);
    this.unanswered = undefined;
    this.listeners.onStuck(false);
  }
}
