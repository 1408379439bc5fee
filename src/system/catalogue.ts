/** The list of installed programs: `npm run programs` writes it, the machine installs it. */

/** A file that is fetched as a whole when something first needs it. */
export interface Asset {
  /** The file's name beside `catalogue.json`. It contains a hash of the content. */
  readonly name: string;
  readonly size: number;
}

export type InstalledFile =
  /** A WebAssembly program. Its paths are hard links to one file, unless it has `sizes`. */
  | {
      readonly kind: 'program';
      readonly paths: readonly string[];
      readonly asset: Asset;
      /** Each path is a file of its own, the asset cut at that size. See wasm/build/multi-call.ts. */
      readonly sizes?: readonly number[];
    }
  /** Files laid end to end in one asset, in this order, as `[path, size, mode]`. An empty directory ends with `/`. */
  | {
      readonly kind: 'bundle';
      readonly files: readonly (readonly [string, number, number])[];
      readonly asset: Asset;
    }
  | { readonly kind: 'symlink'; readonly path: string; readonly target: string };

export interface Package {
  readonly name: string;
  readonly version: string;
  /** An SPDX expression. */
  readonly licence: string;
  /** Where the source is published. */
  readonly source: string;
  readonly files: readonly InstalledFile[];
}

export interface Catalogue {
  readonly packages: readonly Package[];
}

/** Where the programs come from: the site in a browser, a folder in Node. */
export interface ProgramSource {
  readonly catalogue: Catalogue;
  load(asset: Asset): Promise<Uint8Array<ArrayBuffer>>;
}

/** The first digits of the content's SHA-256, which stand last in the name, before its ending. */
export function hashOf({ name }: Pick<Asset, 'name'>): string {
  return name.slice(name.lastIndexOf('-') + 1, name.lastIndexOf('.'));
}
