/** How the command is bundled. Every library goes in, so the package depends on nothing and starts from a few files. */
import type { BuildOptions } from 'esbuild';
import { BUNDLE_FOLDER, ROOT } from '../installation.ts';

export const BUNDLE_OPTIONS = {
  absWorkingDir: ROOT,
  outdir: BUNDLE_FOLDER,
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  // The package's index brings in paths, URLs and globs, of which an inode uses none.
  alias: { '@jsonjoy.com/fs-node-utils': './node_modules/@jsonjoy.com/fs-node-utils/lib/constants.js' },
  // The CommonJS libraries require Node's modules.
  banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
} satisfies BuildOptions;
