/** A saved game as one file. `docs/formats.md` describes it. */
import { gzipSync } from 'fflate';
import * as z from 'zod/mini';
import { Mode } from '../kernel/abi/files.ts';
import { LIMITS } from '../kernel/limits.ts';
import { concatenate, decode, encode } from '../base/text.ts';
import { decompress } from '../base/decompress.ts';
import { count, isTime } from '../base/fields.ts';
import { digest } from '../base/digest.ts';
import { isSoundWorld } from './check-world.ts';
import { fileStem } from '../base/file-name.ts';
import { type Save, SAVE_VERSION, SaveError, SaveLabel } from './save.ts';
import type { SavedNode } from './world.ts';

export const SAVE_EXTENSION = '.shellkeep';
/** Compressed or not: a full disk, and the listing of as many files as it can have. */
export const LARGEST_SAVE = 2 * LIMITS.diskBytes;
const MAGIC = 'shellkeep-save';
const FIRST_LINE = new RegExp(`^${MAGIC} (\\d+) ([0-9a-f]{64}\\n)?`);
const LONGEST_FIRST_LINE = 128;
const NEWLINE = 0x0a;

const time = z.number().check(isTime);
const attributes = { mode: count.check(z.lte(Mode.PERMISSIONS)), gid: count, atime: time, mtime: time };
const entries = z.array(z.tuple([z.string(), count]));
const Node = z.discriminatedUnion('type', [
  z.object({ type: z.literal('passage'), entries }),
  z.object({ type: z.literal('directory'), ...attributes, entries }),
  z.object({ type: z.literal('file'), ...attributes, size: count }),
  z.object({
    type: z.literal('symlink'),
    ...attributes,
    target: z.string().check(z.minLength(1), z.maxLength(LIMITS.pathBytes)),
  }),
  z.object({ type: z.literal('fifo'), ...attributes }),
]);
const Listing = z.object({
  label: SaveLabel,
  nodes: z.array(z.tuple([count, Node])).check(z.maxLength(2 * LIMITS.inodes)),
});

export function saveFileName(wanted: string): string {
  return (fileStem(wanted.replace(SAVE_EXTENSION, '')) || 'game') + SAVE_EXTENSION;
}

export function writeSaveFile({ label, world }: Save): Uint8Array<ArrayBuffer> {
  const contents: Uint8Array[] = [];
  const nodes = [...world].map(([id, node]) => {
    if (node.type !== 'file') return [id, node];
    const { content, ...rest } = node;
    contents.push(content);
    return [id, { ...rest, size: content.length }];
  });
  const body = gzipSync(
    concatenate([encode(`${JSON.stringify({ label: { ...label, slot: undefined }, nodes })}\n`), ...contents]),
    {
      level: 3,
      mtime: 0,
    },
  );
  return concatenate([encode(`${MAGIC} ${SAVE_VERSION} ${digest(body)}\n`), body]);
}

function unpack(file: Uint8Array): Uint8Array {
  if (file.length > LARGEST_SAVE) throw new SaveError('too large');
  const start = decode(file.subarray(0, LONGEST_FIRST_LINE));
  const [line = '', version, checksum] = FIRST_LINE.exec(start) ?? [];
  if (!start.startsWith(MAGIC)) throw new SaveError('foreign');
  if (Number(version) > SAVE_VERSION) throw new SaveError('newer');
  const body = file.subarray(line.length);
  const unpacked = checksum === `${digest(body)}\n` ? decompress('gzip', body, LARGEST_SAVE) : 'damaged';
  if (typeof unpacked === 'string') throw new SaveError(unpacked);
  return unpacked;
}

function parseListing(json: string): z.infer<typeof Listing> {
  try {
    return Listing.parse(JSON.parse(json));
  } catch {
    throw new SaveError('damaged');
  }
}

export function readSaveFile(file: Uint8Array): Save {
  const bytes = unpack(file);
  let offset = bytes.indexOf(NEWLINE) + 1;
  const { label, nodes } = parseListing(decode(bytes.subarray(0, offset)));
  const world = new Map(
    nodes.map(([id, node]): [number, SavedNode] => {
      if (node.type !== 'file') return [id, node];
      const { size, ...rest } = node;
      return [id, { ...rest, content: bytes.slice(offset, (offset += size)) }];
    }),
  );
  if (offset !== bytes.length || !isSoundWorld(world)) throw new SaveError('damaged');
  return { label, world };
}
