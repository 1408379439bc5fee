/** Disk space that the engine keeps for itself, so that `yes > file` costs the player neither progress nor goals. */
import type { Kernel } from '../../kernel/kernel.ts';
import { Place } from './layout.ts';

const PIECES = 16;
const PIECE_BYTES = 64 * 1024;

/** Gives up pieces of the reserve until there is room for a small file. Takes them back once there is plenty. */
export function makeRoom(kernel: Kernel): void {
  const { volume } = kernel.root;
  const files = kernel.files();
  const hasRoom = (pieces: number): boolean => volume.freeBytes >= pieces * PIECE_BYTES && volume.freeInodes >= pieces;
  if (!hasRoom(1)) {
    for (const name of files.list(Place.RESERVE)) if (!hasRoom(1)) files.remove(`${Place.RESERVE}/${name}`);
  } else if (hasRoom(2 * PIECES) && files.list(Place.RESERVE).length < PIECES) {
    const piece = new Uint8Array(PIECE_BYTES);
    for (let number = 0; number < PIECES; number++) files.writeFile(`${Place.RESERVE}/${number}`, piece);
  }
}
