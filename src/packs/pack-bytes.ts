/**
 * A pack as one file, for a site to serve: a line of JSON that lists the tree, then the files' contents end to end.
 * The contents of some files may be in parts of their own, which the listing names.
 */
import * as z from 'zod/mini';
import { concatenate, decode, encode } from '../base/text.ts';
import { say } from '../base/words.ts';
import type { Asset } from '../system/catalogue.ts';
import { addToPack, arrival, emptyPack, type Pack, PackError, type PackFile, walk } from './pack.ts';

const VERSION = 1;
const NEWLINE = 0x0a;

type ListedNode =
  | [type: 'directory', path: string]
  | [type: 'symlink', path: string, target: string]
  | [type: 'file', path: string, mode: number, size: number, part?: number];

/** Only Shellkeep writes these files, so their thousands of nodes are not checked one by one at every start. */
const Listing = z.object({
  version: z.literal(VERSION),
  nodes: z.custom<ListedNode[]>(Array.isArray),
  parts: z.optional(z.custom<Asset[]>(Array.isArray)),
});

export type FetchPart = (asset: Asset) => Promise<Uint8Array>;

export interface Parts {
  readonly files: readonly (readonly PackFile[])[];
  /** Stores the bytes of one. */
  put(bytes: Uint8Array): Asset;
}

export function packToBytes(pack: Pack, apart?: Parts): Uint8Array<ArrayBuffer> {
  const partOf = new Map(apart?.files.flatMap((files, part) => files.map((file) => [file, part] as const)));
  const contents: Uint8Array[] = [];
  const ofParts = apart?.files.map((): Uint8Array[] => []) ?? [];
  const nodes = [...walk(pack)].map(([path, node]): ListedNode => {
    if (node.type === 'directory') return [node.type, path];
    if (node.type === 'symlink') return [node.type, path, node.target];
    const part = partOf.get(node);
    (ofParts[part ?? -1] ?? contents).push(node.content);
    const size = node.content.length;
    return part === undefined ? [node.type, path, node.mode, size] : [node.type, path, node.mode, size, part];
  });
  const parts = apart?.files.length ? ofParts.map((pieces) => apart.put(concatenate(pieces))) : undefined;
  return concatenate([encode(`${JSON.stringify({ version: VERSION, nodes, parts })}\n`), ...contents]);
}

/** Returns what makes each of the part's files, in their order. A download that has failed is tried again. */
function awaitedPart(asset: Asset, fetchPart: FetchPart): (mode: number, size: number) => PackFile {
  const files: PackFile[] = [];
  let attempt: Promise<void> | undefined;
  const fill = (bytes: Uint8Array): void => {
    let offset = 0;
    for (const file of files) {
      file.content = bytes.subarray(offset, (offset += file.awaited?.size ?? 0));
      delete file.awaited;
    }
  };
  const fetch = (): Promise<void> =>
    (attempt ??= fetchPart(asset).then(fill, (error: unknown) => {
      attempt = undefined;
      throw error;
    }));
  return (mode, size) => {
    const file: PackFile = { type: 'file', mode, content: new Uint8Array(), awaited: { size, fetch } };
    files.push(file);
    return file;
  };
}

/** Files that are in parts stay awaited until something asks for their `arrival`. */
export function packFromBytes(bytes: Uint8Array, fetchPart?: FetchPart): Pack {
  let offset = bytes.indexOf(NEWLINE) + 1;
  let listing;
  try {
    listing = Listing.parse(JSON.parse(decode(bytes.subarray(0, offset))));
  } catch {
    throw new PackError(say('This is not a pack of missions that this version of Shellkeep can read.'));
  }
  const incomplete = (): PackError => new PackError(say('This pack of missions is incomplete.'));
  const parts = fetchPart && listing.parts?.map((asset) => awaitedPart(asset, fetchPart));
  const pack = emptyPack();
  for (const node of listing.nodes) {
    if (node[0] === 'directory') addToPack(pack, node[1], emptyPack());
    else if (node[0] === 'symlink') addToPack(pack, node[1], { type: 'symlink', target: node[2] });
    else if (node[4] === undefined)
      addToPack(pack, node[1], { type: 'file', mode: node[2], content: bytes.subarray(offset, (offset += node[3])) });
    else {
      const file = parts?.[node[4]]?.(node[2], node[3]);
      if (!file) throw incomplete();
      addToPack(pack, node[1], file);
    }
  }
  if (offset !== bytes.length) throw incomplete();
  return pack;
}

/** With all its parts. */
export async function fetchWholePack(asset: Asset, fetchPart: FetchPart): Promise<Pack> {
  const pack = packFromBytes(await fetchPart(asset), fetchPart);
  await arrival(pack, '');
  return pack;
}
