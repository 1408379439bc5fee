/** Lists a zip, a tar, a tar.gz, or a shell script with a tar.gz behind it, as GameShell ships. Nothing is ever run. */
import { configure, Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { unpackTar } from 'modern-tar';
import { decode, encode } from '../../base/text.ts';
import { say } from '../../base/words.ts';
import { emptyPack, PACK_LIMITS, PackError, packFile } from '../pack.ts';
import { decodeAs } from './code-pages.ts';
import { checkSizes, type Found, foundFile, startsWith, tooLarge } from './found.ts';
import { gunzip } from './gzip.ts';

const GZIP_MAGIC = [0x1f, 0x8b, 0x08];
const ZIP_MAGIC = [...encode('PK')];
const SCRIPT_MAGIC = [...encode('#!')];
const TAR_MAGIC = [...encode('ustar')];
const TAR_MAGIC_OFFSET = 257;
const TAR_BLOCK = 512;
const TarHeader = { NAME_BYTES: 100, SIZE: 124, SIZE_BYTES: 12, TYPE: 156 };
/** The header and the padding of one file in a tar, long names included. */
const TAR_OVERHEAD = 2048;
const NEWLINE = 0x0a;

configure({ useWebWorkers: false });

async function listZip(source: string, bytes: Uint8Array): Promise<Found[]> {
  // The names are judged later, with those of every other kind of source.
  const reader = new ZipReader(new Uint8ArrayReader(bytes), { checkSignature: true, filenameValidation: 'tolerant' });
  const entries = [];
  for await (const entry of reader.getEntriesGenerator()) if (entries.push(entry) > PACK_LIMITS.files) break;
  checkSizes(
    source,
    entries.map(({ uncompressedSize }) => uncompressedSize),
  );
  const found: Found[] = [];
  for (const entry of entries) {
    const path = entry.filename;
    const isUnicode = entry.filenameUTF8 || entry.extraFieldUnicodePath?.valid || decodeAs('utf-8', entry.rawFilename);
    const rawPath = isUnicode ? undefined : entry.rawFilename;
    if (entry.encrypted) throw new PackError(say('{source}: {path} is protected by a password', { source, path }));
    if (entry.directory || path.endsWith('\\')) {
      found.push({ path, rawPath, node: emptyPack() });
      continue;
    }
    const content = await entry.getData(new Uint8ArrayWriter());
    const link = { type: 'symlink', target: entry.symlink ? decode(content) : '' } as const;
    found.push({ path, rawPath, node: entry.symlink ? link : packFile(content, entry.unixMode) });
  }
  return found;
}

/** The library would give a sparse file's pieces as its content, and does not tell the type of an entry. */
function refuseSparseFiles(source: string, tar: Uint8Array): void {
  const textAt = (at: number, size: number): string => decode(tar.subarray(at, at + size));
  for (let at = 0, size; at < tar.length; at += TAR_BLOCK * (1 + Math.ceil(size / TAR_BLOCK))) {
    size = Math.max(0, Number.parseInt(textAt(at + TarHeader.SIZE, TarHeader.SIZE_BYTES), 8) || 0);
    const type = textAt(at + TarHeader.TYPE, 1);
    const extended = type === 'x' ? textAt(at + TAR_BLOCK, size) : '';
    if (type !== 'S' && !extended.includes(' GNU.sparse.')) continue;
    const own = textAt(at, TarHeader.NAME_BYTES).replace(/\0.*|PaxHeaders?[^/]*\//gs, '');
    const path = / GNU\.sparse\.name=(.*)/.exec(extended)?.[1] ?? own;
    throw new PackError(say('{source}: {path} is stored as a sparse file. Make a zip instead', { source, path }));
  }
}

async function listTar(source: string, bytes: Uint8Array): Promise<Found[]> {
  refuseSparseFiles(source, bytes);
  const entries = await unpackTar(bytes, { strict: true });
  const contents = new Map(entries.map(({ header, data }) => [header.name, data]));
  const found = entries.flatMap(({ header: { name: path, type, mode, linkname = '' }, data }): Found[] => {
    if (type === 'directory') return [{ path, node: emptyPack() }];
    if (type === 'symlink') return [{ path, node: { type, target: linkname } }];
    if (type !== 'file' && type !== 'link')
      throw new PackError(say('{source}: {path} is neither a file, a folder nor a link', { source, path }));
    if (type === 'link' && !contents.has(linkname))
      throw new PackError(say('{source}: the link {path} leads out of the pack', { source, path }));
    return [foundFile(path, (type === 'link' ? contents.get(linkname) : data) ?? new Uint8Array(), mode)];
  });
  checkSizes(
    source,
    found.map(({ node }) => (node.type === 'file' ? node.content.length : 0)),
  );
  return found;
}

async function listGzippedTar(source: string, bytes: Uint8Array): Promise<Found[]> {
  const tar = await gunzip(bytes, PACK_LIMITS.bytes + PACK_LIMITS.files * TAR_OVERHEAD);
  if (tar === 'too large') throw tooLarge(source);
  return listTar(source, tar);
}

function payloadOfScript(source: string, script: Uint8Array): Uint8Array {
  for (let at = script.indexOf(NEWLINE); at >= 0; at = script.indexOf(NEWLINE, at + 1)) {
    if (startsWith(script, GZIP_MAGIC, at + 1)) return script.subarray(at + 1);
  }
  throw new PackError(say('{source}: this script carries no archive', { source }));
}

/** `source` is the file's name, for messages. The content alone decides the format. */
export async function listArchive(source: string, bytes: Uint8Array): Promise<Found[]> {
  checkSizes(source, [bytes.length]);
  try {
    if (startsWith(bytes, TAR_MAGIC, TAR_MAGIC_OFFSET)) return await listTar(source, bytes);
    if (startsWith(bytes, ZIP_MAGIC)) return await listZip(source, bytes);
    if (startsWith(bytes, GZIP_MAGIC)) return await listGzippedTar(source, bytes);
    if (startsWith(bytes, SCRIPT_MAGIC)) return await listGzippedTar(source, payloadOfScript(source, bytes));
  } catch (error) {
    throw error instanceof PackError
      ? error
      : new PackError(say('{source}: the archive is damaged or incomplete', { source }));
  }
  throw new PackError(say('{source}: not a zip, a tar.gz or a GameShell archive', { source }));
}
