/**
 * Gets each of the site's files once. What is wanted now goes first: it interrupts whatever is being fetched ahead,
 * unless that is the same file.
 */
import type { Asset } from '../system/catalogue.ts';

type Bytes = Uint8Array<ArrayBuffer>;
type OnProgress = (done: number) => void;

export interface Network {
  fetch(asset: Asset, onProgress: OnProgress, signal: AbortSignal): Promise<Bytes>;
  /** Keeps others off it, until the function that this returns is called. */
  take(): () => void;
}

interface Download {
  readonly asset: Asset;
  readonly bytes: Promise<Bytes>;
  readonly abort: AbortController;
  /** Set once it is wanted now. */
  onProgress?: OnProgress;
}

export class Fetcher {
  private readonly known = new Map<string, Download>();
  private readonly underWay = new Set<Download>();
  private queue: Asset[] = [];
  private release: (() => void) | undefined;

  constructor(private readonly network: Network) {}

  /** A download that has failed is tried again. */
  now(asset: Asset, onProgress: OnProgress): Promise<Bytes> {
    const download = this.known.get(asset.name) ?? this.start(asset);
    download.onProgress = onProgress;
    for (const other of this.underWay.has(download) ? this.underWay : []) {
      if (other.onProgress) continue;
      this.forget(other);
      this.queue.unshift(other.asset);
      other.abort.abort();
    }
    return download.bytes;
  }

  /** One after the other, whenever nothing is wanted now. Nobody hears of a failure. */
  ahead(assets: readonly Asset[]): void {
    this.queue.push(...assets);
    this.goOn();
  }

  private start(asset: Asset): Download {
    const abort = new AbortController();
    this.release ??= this.network.take();
    const bytes = this.network.fetch(asset, (done) => download.onProgress?.(done), abort.signal);
    const download: Download = { asset, bytes, abort };
    this.known.set(asset.name, download);
    this.underWay.add(download);
    void bytes
      .then(
        () => this.underWay.delete(download),
        () => this.forget(download),
      )
      .then(() => this.goOn());
    return download;
  }

  private forget(download: Download): void {
    if (this.underWay.delete(download)) this.known.delete(download.asset.name);
  }

  private goOn(): void {
    if (this.underWay.size) return;
    this.queue = this.queue.filter(({ name }) => !this.known.has(name));
    const next = this.queue.shift();
    if (next) return void this.start(next);
    this.release?.();
    this.release = undefined;
  }
}
