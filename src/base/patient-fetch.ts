/** Downloads that end: one that stalls, breaks off or brings the wrong bytes is tried again, and then given up. */
import { say } from './words.ts';

export type DownloadFault =
  /** The server says no, and would say it again. */
  | 'refused'
  | 'unreachable'
  | 'stalled'
  /** Something else came in the file's place, such as a network's login page. */
  | 'wrong';

export class DownloadError extends Error {
  constructor(
    readonly fault: DownloadFault,
    message: string,
  ) {
    super(message);
  }
}

/** For each attempt: the pause before it, and the longest silence that it bears, in milliseconds. */
const ATTEMPTS = [
  { pause: 0, silence: 8000 },
  { pause: 300, silence: 12_000 },
  { pause: 1000, silence: 20_000 },
] as const;

const PASSING_STATUS = /^(408|429|5..)$/;

/** Gives undefined for a body that is not the one wanted. */
export type BodyReader<Result> = (body: ReadableStream<Uint8Array>, response: Response) => Promise<Result | undefined>;

async function attempt<Result>(
  url: string,
  init: RequestInit,
  silence: number,
  read: BodyReader<Result>,
): Promise<Result> {
  const abort = new AbortController();
  let failure: DownloadError | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const listenAgain = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      failure = new DownloadError('stalled', say('nothing arrived for {seconds} s', { seconds: silence / 1000 }));
      abort.abort();
    }, silence);
  };
  const onBreak = (error: unknown): never => {
    throw (failure ??= new DownloadError('unreachable', error instanceof Error ? error.message : String(error)));
  };
  init.signal?.addEventListener('abort', () => abort.abort(), { signal: abort.signal });
  try {
    init.signal?.throwIfAborted();
    listenAgain();
    const response = await fetch(url, { ...init, signal: abort.signal }).catch(onBreak);
    const { ok, status, body } = response;
    if (!ok || !body) {
      throw new DownloadError(
        PASSING_STATUS.test(String(status)) ? 'unreachable' : 'refused',
        say('HTTP status {status}', { status }),
      );
    }
    const source = body.getReader();
    const watched = new ReadableStream<Uint8Array>({
      async pull(controller) {
        listenAgain();
        const { value } = await source.read().catch(onBreak);
        clearTimeout(timer);
        if (value) controller.enqueue(value);
        else controller.close();
      },
    });
    // A reader that stumbles on a body which arrived well has been given the wrong one.
    const result = await read(watched, response).catch(() => undefined);
    if (result === undefined) throw failure ?? new DownloadError('wrong', say('something else arrived in its place'));
    return result;
  } finally {
    clearTimeout(timer);
    abort.abort();
  }
}

/** Throws a DownloadError, or the reason of `init.signal`. `read` starts afresh at each attempt. */
export async function fetchPatiently<Result>(
  url: string,
  read: BodyReader<Result>,
  init: RequestInit = {},
  attempts: readonly { pause: number; silence: number }[] = ATTEMPTS,
): Promise<Result> {
  let failure: unknown;
  for (const { pause, silence } of attempts) {
    if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
    try {
      // The browser's own cache may be what holds the wrong bytes.
      return await attempt(url, failure ? { ...init, cache: 'reload' } : init, silence, read);
    } catch (error) {
      init.signal?.throwIfAborted();
      failure = error;
      if (error instanceof DownloadError && error.fault === 'refused') break;
    }
  }
  throw failure;
}
