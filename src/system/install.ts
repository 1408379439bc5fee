/** Gives each file of the catalogue its place. Its content is fetched when it is first used. */
import type { Files } from '../kernel/fs/files.ts';
import { cutProgram } from '../kernel/wasm/image.ts';
import type { InstalledFile, ProgramSource } from './catalogue.ts';

const EXECUTABLE = 0o755;

export function makeParent(files: Files, path: string): void {
  files.mkdir(path.slice(0, path.lastIndexOf('/') + 1));
}

export function installPackages(files: Files, source: ProgramSource): void {
  for (const { files: installed } of source.catalogue.packages)
    for (const file of installed) install(files, source, file);
}

function install(files: Files, source: ProgramSource, file: InstalledFile): void {
  if (file.kind === 'symlink') {
    makeParent(files, file.path);
    files.symlink(file.target, file.path);
  } else if (file.kind === 'program' && file.sizes) {
    const whole = remembered(() => source.load(file.asset));
    for (const [index, path] of file.paths.entries()) {
      const size = file.sizes[index] ?? file.asset.size;
      makeParent(files, path);
      files.deferFile(path, { size, load: async () => cutProgram(await whole(), size) }, EXECUTABLE);
    }
  } else if (file.kind === 'program') {
    const [first = '', ...others] = file.paths;
    for (const path of file.paths) makeParent(files, path);
    files.deferFile(first, { size: file.asset.size, load: () => source.load(file.asset) }, EXECUTABLE);
    for (const path of others) files.link(first, path);
  } else {
    const bundle = remembered(() => source.load(file.asset));
    let offset = 0;
    for (const [path, size, mode] of file.files) {
      const start = offset;
      makeParent(files, path);
      if (path.endsWith('/')) continue;
      files.deferFile(path, { size, load: async () => (await bundle()).subarray(start, start + size) }, mode);
      offset += size;
    }
  }
}

/** Loads once, unless it fails. */
function remembered(load: () => Promise<Uint8Array>): () => Promise<Uint8Array> {
  let loading: Promise<Uint8Array> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}
