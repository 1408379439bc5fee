/** Adds up the downloads that overlap, for one progress bar. */
import type { Asset } from '../system/catalogue.ts';
import type { Downloads } from './protocol.ts';

/** Each report has the page drawn again, on a processor that has better things to do. */
const MILLISECONDS_BETWEEN_REPORTS = 100;

export class DownloadProgress {
  /** What has arrived of each, since there was last none under way. */
  private readonly arrived = new Map<Asset, number>();
  private readonly awaited = new Set<Asset>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isShown = false;

  /** `report` is given undefined once all have ended. It hears nothing of those that end at once. */
  constructor(private readonly report: (downloads: Downloads | undefined) => void) {}

  async follow<Result>(asset: Asset, work: (onProgress: (done: number) => void) => Promise<Result>): Promise<Result> {
    const note = (done: number): void => {
      this.arrived.set(asset, done);
      this.timer ??= setTimeout(() => this.tell(), MILLISECONDS_BETWEEN_REPORTS);
    };
    this.awaited.add(asset);
    note(0);
    try {
      return await work(note);
    } finally {
      this.awaited.delete(asset);
      if (this.awaited.size) note(asset.size);
      else this.finish();
    }
  }

  private tell(): void {
    this.timer = undefined;
    this.isShown = true;
    const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
    const fraction = sum([...this.arrived.values()]) / sum([...this.arrived.keys()].map(({ size }) => size));
    const names = [...this.awaited].map(({ name }) => name.slice(0, name.lastIndexOf('-')));
    this.report({ fraction: fraction || 0, names });
  }

  private finish(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.arrived.clear();
    if (this.isShown) this.report(undefined);
    this.isShown = false;
  }
}
