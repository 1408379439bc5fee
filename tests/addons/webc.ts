/** Writes a package in version 2 of the .webc format, and what Wasmer's registry would say of it. */
import { createHash } from 'node:crypto';

const Tag = { MANIFEST: 1, INDEX: 2, ATOMS: 3, NO_CHECKSUM: 20, NO_SIGNATURE: 22, DIRECTORY: 30, FILE: 31 };
const MAGIC = '\0webc002';
const INDEX_BYTES = 400;

const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest();
const join = (...parts: (Uint8Array | number[] | string)[]) =>
  Buffer.concat(parts.map((part) => Buffer.from(part as string)));
const long = (value: number) => new Uint8Array(BigUint64Array.of(BigInt(value)).buffer);
const sized = (bytes: Uint8Array) => join(long(bytes.length), bytes);
const section = (tag: number, bytes: Uint8Array) => join([tag], sized(bytes));

function cbor(value: unknown): Buffer {
  const head = (type: number, count: number) => join([(type << 5) | 26], long(count).slice(0, 4).reverse());
  if (typeof value === 'number') return head(0, value);
  if (value instanceof Uint8Array) return join(head(2, value.length), value);
  if (typeof value === 'string') return join(head(3, Buffer.byteLength(value)), value);
  if (Array.isArray(value)) return join(head(4, value.length), ...value.map(cbor));
  const entries = Object.entries(value as object);
  return join(head(5, entries.length), ...entries.flat().map(cbor));
}

function atomsSection(modules: [string, Uint8Array][]) {
  let offset = 0;
  const files = modules.map(([, bytes]) =>
    join([Tag.FILE], long(offset), long((offset += bytes.length)), sha256(bytes)),
  );
  const directory = (first: number) =>
    section(
      Tag.DIRECTORY,
      join(...modules.map(([name], i) => join(long(first + i * files[0]!.length), sized(join(name))))),
    );
  const header = join(directory(directory(0).length), ...files);
  return section(Tag.ATOMS, join(sized(header), sized(join(...modules.map(([, bytes]) => bytes)))));
}

/** Each module is a command of the same name. */
export function makePackage(modules: Record<string, Uint8Array>, entrypoint?: string) {
  const entries = Object.entries(modules).sort(([a], [b]) => (a < b ? -1 : 1));
  const byName = (describe: (name: string, bytes: Uint8Array) => object) =>
    Object.fromEntries(entries.map(([name, bytes]) => [name, describe(name, bytes)]));
  const manifest = {
    package: { fs: [] },
    atoms: byName((_, bytes) => ({
      kind: 'https://webc.org/kind/wasm',
      signature: `sha256:${sha256(bytes).toString('base64')}`,
    })),
    commands: byName((name) => ({ runner: 'https://webc.org/runner/wasi', annotations: { atom: { name } } })),
    ...(entrypoint && { entrypoint }),
  };
  const sections = [section(Tag.MANIFEST, cbor(manifest)), atomsSection(entries)];
  let start = MAGIC.length + section(Tag.INDEX, new Uint8Array(INDEX_BYTES)).length;
  const nothing = (tag: string) => ({ tag, value: new Uint8Array(0) });
  const [manifestEntry, atoms] = sections.map(({ length }) => ({
    span: { start: (start += length) - length, len: length },
    checksum: nothing('checksum-none'),
  }));
  const index = Buffer.alloc(INDEX_BYTES);
  index.set(cbor({ manifest: manifestEntry, atoms, volumes: {}, signature: nothing('signature-none') }));
  return { manifest, bytes: new Uint8Array(join(MAGIC, section(Tag.INDEX, index), ...sections)) };
}

export const PACKAGE_URL = 'https://packages.test/tools.webc';

/** The answer to the SDK's question about `school/tools`, whose version 1.2.3 is that package. */
export function registryAnswer({ manifest, bytes }: ReturnType<typeof makePackage>) {
  const version = (version: string, piritaDownloadUrl: string) => {
    const distribution = {
      piritaDownloadUrl,
      piritaSha256Hash: sha256(bytes).toString('hex'),
      webcManifest: JSON.stringify(manifest),
    };
    return { version, isArchived: false, v2: distribution, v3: distribution };
  };
  const versions = [version('1.2.3', PACKAGE_URL), version('1.3.0', 'https://packages.test/later.webc')];
  const getPackage = { namespace: 'school', packageName: 'tools', versions };
  return JSON.stringify({ data: { getPackage, info: { defaultFrontend: 'https://packages.test/' } } });
}
