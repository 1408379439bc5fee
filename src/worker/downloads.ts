/**
 * The site's large files: programs, manuals and the pack. They are stored compressed and unpacked here, because many
 * static hosts compress neither WebAssembly nor files of an unknown type. None is used unless it has the right hash.
 */
import { DownloadError, fetchPatiently } from '../base/patient-fetch.ts';
import { DOWNLOADS_FOLDER } from '../offline/site-list.ts';
import { quickDigest } from '../base/digest.ts';
import { type Asset, hashOf } from '../system/catalogue.ts';

/** Some hosts, such as IIS, serve only the file endings that they know. They all know `.bin`. */
const PACKED_SUFFIX = '.gzip.bin';
const GZIP_FIRST_BYTE = 0x1f;

export function downloadPath(asset: Pick<Asset, 'name'>): string {
  return DOWNLOADS_FOLDER + asset.name + PACKED_SUFFIX;
}

/** A host may announce the compression as an encoding, and the browser has then undone it. */
async function unpacked(body: ReadableStream<Uint8Array>): Promise<ReadableStream<Uint8Array>> {
  const [start, whole] = body.tee();
  const reader = start.getReader();
  const { value } = await reader.read();
  reader.cancel().catch(() => {});
  if (value?.[0] !== GZIP_FIRST_BYTE) return whole;
  return (whole as ReadableStream<Uint8Array<ArrayBuffer>>).pipeThrough(new DecompressionStream('gzip'));
}

/** `onProgress` is told how much of the unpacked size has arrived. Throws a DownloadError that names the file. */
export async function download(
  site: string,
  asset: Asset,
  onProgress?: (done: number) => void,
  signal?: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  const path = downloadPath(asset);
  return fetchPatiently(
    new URL(path, site).href,
    async (body) => {
      const reader = (await unpacked(body)).getReader();
      const bytes = new Uint8Array(asset.size);
      for (let filled = 0, piece; (piece = (await reader.read()).value);) {
        bytes.set(piece, filled);
        filled += piece.length;
        onProgress?.(filled);
      }
      return (await quickDigest(bytes)).startsWith(hashOf(asset)) ? bytes : undefined;
    },
    { signal },
  ).catch(({ fault, message }: DownloadError) => {
    throw new DownloadError(fault, `${path}: ${message}`);
  });
}
