/**
 * The only way to the network. While the SDK loads a package, its requests come here: each is answered from what was
 * kept, or else fetched once the player has agreed. They are kept only if they added up to a whole package.
 */
import { digest } from '../../base/digest.ts';
import { isYes, say } from '../../base/words.ts';
import { SystemError } from '../../kernel/abi/errno.ts';
import { Open } from '../../kernel/abi/files.ts';
import type { ProgramContext } from '../../kernel/native/context.ts';
import type { Task } from '../../kernel/native/program.ts';
import { concatenate, encode } from '../../base/text.ts';
import type { AddonHost } from './host.ts';
import { ADDON_LIMITS } from './limits.ts';
import { AddonError, type Download } from './protocol.ts';

const MEGABYTE = 1e6;
const BAR_WIDTH = 30;

function progressLine(received: number, total: number): string {
  const size = `${(received / MEGABYTE).toFixed(1)} MB`;
  if (!total) return size;
  const share = Math.min(1, received / total);
  return `[${'#'.repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH, '.')}] ${Math.floor(share * 100)}% ${size}`;
}

function unlessStalled<Result>(arrival: Promise<Result>): Promise<Result> {
  const seconds = ADDON_LIMITS.silentSeconds;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, seconds * 1000, new Error(say('nothing arrived for {seconds} s', { seconds })));
    arrival.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export class Downloads {
  private readonly fetched = new Map<string, Uint8Array>();
  private readonly abort = new AbortController();
  /** Open once the player has agreed. The program's own streams may be pipes, and are not ours to use. */
  private terminal: number | undefined;

  constructor(
    private readonly context: ProgramContext,
    private readonly host: AddonHost,
    /** What to ask about: "X needs …". */
    private readonly need: string,
  ) {}

  *get(request: Download): Task<Uint8Array> {
    const { context, host } = this;
    if (this.abort.signal.aborted) throw new AddonError(say('add-on programs have no network'));
    const key = digest(encode(`${request.url}\n${request.body}`));
    const kept = yield* context.await(host.downloads.get(key).catch(() => undefined));
    if (kept) return kept;
    this.terminal ??= yield* this.ask(new URL(request.url).host);
    try {
      const bytes = yield* this.fetch(request, this.terminal);
      this.fetched.set(key, bytes);
      return bytes;
    } catch (error) {
      throw new AddonError(
        say('cannot download {url}: {reason}', {
          url: request.url,
          reason: error instanceof Error ? error.message : String(error),
        }),
      );
    }
  }

  *keep(): Task<void> {
    const { context, host, terminal } = this;
    this.stop();
    if (terminal === undefined) return;
    const saved = [...this.fetched].map(([key, bytes]) => host.downloads.put(key, bytes));
    this.fetched.clear();
    const results = yield* context.await(Promise.allSettled(saved));
    if (results.some(({ status }) => status === 'rejected')) {
      yield* context.write(terminal, `${say('The download could not be kept for next time.')}\n`);
    }
    context.close(terminal);
  }

  stop(): void {
    this.abort.abort();
  }

  private *ask(site: string): Task<number> {
    const { context } = this;
    let terminal;
    try {
      terminal = yield* context.open('/dev/tty', Open.READ_WRITE);
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
      throw new AddonError(say('{need}: run it once on a terminal, to agree to the download', { need: this.need }));
    }
    // Translators: {need} is "needs the package …". The letter for yes must be one of those under "answers".
    const question = say('This command {need}.\nDownload from {site}, and keep for next time? [y/N]', {
      need: this.need,
      site,
    });
    yield* context.write(terminal, `${question} `);
    if (!isYes(yield* context.readLine(terminal))) throw new AddonError(say('nothing was downloaded'));
    return terminal;
  }

  private *fetch({ url, method, headers, body }: Download, terminal: number): Task<Uint8Array> {
    const { context } = this;
    const request = { method, headers, body: body || null, credentials: 'omit', signal: this.abort.signal } as const;
    const response = yield* context.await(unlessStalled(this.host.fetch(url, request)));
    if (!response.ok || !response.body)
      throw new Error(say('the server answered with status {status}', { status: response.status }));
    const total = Number(response.headers.get('content-length'));
    const reader = response.body.getReader();
    const pieces: Uint8Array[] = [];
    let [received, shown] = [0, ''];
    try {
      for (let piece; (piece = (yield* context.await(unlessStalled(reader.read()))).value);) {
        pieces.push(piece);
        if (Math.max(total, (received += piece.length)) > ADDON_LIMITS.downloadBytes) {
          throw new Error(
            say('it is larger than {limit} MB', { limit: Math.floor(ADDON_LIMITS.downloadBytes / MEGABYTE) }),
          );
        }
        // Questions to the registry are posted, and their answers are short. Packages are not.
        const line = method === 'GET' ? progressLine(received, total) : '';
        if (line !== shown) yield* context.write(terminal, `\r${(shown = line)}`);
      }
    } finally {
      if (shown) yield* context.write(terminal, '\n');
    }
    return concatenate(pieces);
  }
}
