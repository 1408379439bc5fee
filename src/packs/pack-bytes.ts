/**
 * A pack as one file, for a site to serve: a line of JSON that lists the tree, then the files' contents end to end.
 */
import * as z from 'zod/mini';
import { concatenate, decode, encode } from '../base/text.ts';
import { say } from '../base/words.ts';
import { addToPack, emptyPack, type Pack, PackError, walk } from './pack.ts';

const VERSION = 1;
const NEWLINE = 0x0a;

type ListedNode =
  | [type: 'directory', path: string]
  | [type: 'symlink', path: string, target: string]
  | [type: 'file', path: string, mode: number, size: number];

/** Only Shellkeep writes these files, so their thousands of nodes are not checked one by one at every start. */
const Listing = z.object({ version: z.literal(VERSION), nodes: z.custom<ListedNode[]>(Array.isArray) });

export function packToBytes(pack: Pack): Uint8Array<ArrayBuffer> {
  const contents: Uint8Array[] = [];
  const nodes = [...walk(pack)].map(([path, node]): ListedNode => {
    if (node.type === 'directory') return [node.type, path];
    if (node.type === 'symlink') return [node.type, path, node.target];
    contents.push(node.content);
    return [node.type, path, node.mode, node.content.length];
  });
  return concatenate([encode(`${JSON.stringify({ version: VERSION, nodes })}\n`), ...contents]);
}

export function packFromBytes(bytes: Uint8Array): Pack {
  let offset = bytes.indexOf(NEWLINE) + 1;
  let listing;
  try {
    listing = Listing.parse(JSON.parse(decode(bytes.subarray(0, offset))));
  } catch {
    throw new PackError(say('This is not a pack of missions that this version of Shellkeep can read.'));
  }
  const pack = emptyPack();
  for (const node of listing.nodes) {
    if (node[0] === 'directory') addToPack(pack, node[1], emptyPack());
    else if (node[0] === 'symlink') addToPack(pack, node[1], { type: 'symlink', target: node[2] });
    else
      addToPack(pack, node[1], { type: 'file', mode: node[2], content: bytes.subarray(offset, (offset += node[3])) });
  }
  if (offset !== bytes.length) throw new PackError(say('This pack of missions is incomplete.'));
  return pack;
}
