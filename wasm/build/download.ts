/** One attempt at a download, which tells the failures that may pass from those that will not. */
import { describeError } from './command.ts';

/** A slow line may take as long as it needs: only silence ends a download. */
const STALL_MS = 60_000;
/** Request Timeout and Too Many Requests. */
const BUSY_STATUSES = [408, 429];
const FIRST_SERVER_ERROR = 500;

/** The network or the server is in trouble: the same request may work later. */
export class PassingFailure extends Error {}

export async function download(url: string, stallMs = STALL_MS): Promise<Buffer> {
  const abort = new AbortController();
  const stall = setTimeout(() => abort.abort(new Error(`nothing came for ${stallMs / 1000} s`)), stallMs);
  const chunks: Uint8Array[] = [];
  let response: Response;
  try {
    // Given the choice, some servers call a .tar.gz an encoded .tar, which `fetch` then unpacks.
    response = await fetch(url, { signal: abort.signal, headers: { 'Accept-Encoding': 'identity' } });
    const reader = response.body?.getReader();
    for (let chunk; (chunk = (await reader?.read())?.value); stall.refresh()) chunks.push(chunk);
  } catch (error) {
    throw new PassingFailure(describeError(error));
  } finally {
    clearTimeout(stall);
  }
  const { ok, status, statusText } = response;
  if (ok) return Buffer.concat(chunks);
  const Failure = status >= FIRST_SERVER_ERROR || BUSY_STATUSES.includes(status) ? PassingFailure : Error;
  throw new Failure(`HTTP ${status} ${statusText}`);
}
