/** In the worker: puts into words for the page why a file, or the whole game, could not be had. */
import { DownloadError } from '../base/patient-fetch.ts';
import { compileAhead } from '../kernel/wasm/image.ts';
import type { Asset } from '../system/catalogue.ts';
import type { Failure } from './protocol.ts';

class RefusedProgram extends Error {}

/** Left to `exec`, a module that the browser refuses would only be an "Exec format error". */
export async function prepareProgram(asset: Asset, file: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  await compileAhead(file).catch((error: unknown) => {
    throw new RefusedProgram(`${asset.name}: ${String(error)}`);
  });
  return file;
}

export function failureOf(error: unknown): Failure {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof DownloadError) return { message, cause: error.fault };
  return { message, cause: error instanceof RefusedProgram ? 'engine' : undefined };
}
