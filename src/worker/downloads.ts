/**
 * The site's large files: programs, manuals and the pack. They are stored compressed and unpacked here, because many
 * static hosts compress neither WebAssembly nor files of an unknown type.
 */
import type { Asset } from '../system/catalogue.ts';

export const DOWNLOADS_FOLDER = 'files/';
/** Not `.gz`, for which some servers announce an encoding that the browser then undoes. */
const COMPRESSED_SUFFIX = '.gzip';

export function downloadPath(asset: Pick<Asset, 'name'>): string {
  return DOWNLOADS_FOLDER + asset.name + COMPRESSED_SUFFIX;
}

/** `onBytes` is told of each piece as it arrives, by its unpacked size. */
export async function download(
  site: string,
  asset: Asset,
  onBytes?: (count: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const response = await fetch(new URL(downloadPath(asset), site));
    if (!response.ok || !response.body) throw new Error(`HTTP status ${response.status}`);
    const reader = response.body.pipeThrough(new DecompressionStream('gzip')).getReader();
    const bytes = new Uint8Array(asset.size);
    let filled = 0;
    for (let piece; (piece = (await reader.read()).value); filled += piece.length) {
      bytes.set(piece, filled);
      onBytes?.(piece.length);
    }
    if (filled < asset.size) throw new Error('the file is cut short');
    return bytes;
  } catch (cause) {
    throw new Error(`${downloadPath(asset)}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}
