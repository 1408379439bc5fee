/** What an archive or a folder holds, before anything is assumed about it. */
import { say } from '../../base/words.ts';
import { PACK_LIMITS, PackError, packFile, type PackNode } from '../pack.ts';

export interface Found {
  /** As it was written: it may have backslashes, or lead anywhere. */
  readonly path: string;
  /** Its bytes, if they are in a code page that the archive does not name. */
  readonly rawPath?: Uint8Array;
  /** A directory's own entries are ignored. */
  readonly node: PackNode;
}

const MIB = 1024 * 1024;

export function tooLarge(source: string): PackError {
  return new PackError(
    say('{source}: too large for a pack of missions (over {limit} MiB)', { source, limit: PACK_LIMITS.bytes / MIB }),
  );
}

export function foundFile(path: string, content: Uint8Array, mode = 0): Found {
  return { path, node: packFile(content, mode) };
}

/** Takes the sizes that a listing announces, so that nothing large has been read when it refuses. */
export function checkSizes(source: string, sizes: readonly number[]): void {
  if (sizes.length > PACK_LIMITS.files)
    throw new PackError(
      say('{source}: too many files for a pack of missions (over {limit})', { source, limit: PACK_LIMITS.files }),
    );
  if (sizes.reduce((sum, size) => sum + size, 0) > PACK_LIMITS.bytes) throw tooLarge(source);
}

export function startsWith(bytes: Uint8Array, magic: readonly number[], at = 0): boolean {
  return magic.every((byte, i) => bytes[at + i] === byte);
}
