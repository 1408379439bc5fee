/** What Node or a browser supplies so that add-on programs can run. */
import type { Input, Job, Report } from './protocol.ts';

interface AddonThread {
  post(message: Job | Input): void;
  /** Stops it wherever it is, with every thread that it started. */
  terminate(): void;
}

/** Downloads, kept from one game to the next. */
export interface DownloadStore {
  get(key: string): Promise<Uint8Array | undefined>;
  put(key: string, bytes: Uint8Array): Promise<void>;
}

export interface AddonHost {
  /** Why add-ons cannot run here, if they cannot: a sentence for the player. */
  readonly unavailable?: string;
  /** The thread is to call `serveThread`. Its own failure is reported too. */
  startThread(report: (report: Report) => void): AddonThread;
  /** Only called once the player has agreed. */
  fetch(url: string, request: RequestInit): Promise<Response>;
  readonly downloads: DownloadStore;
}
