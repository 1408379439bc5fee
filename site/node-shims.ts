/** memfs is written for Node. These aliases give its inodes the little they need in a browser, and drop the rest. */
import { fileURLToPath } from 'node:url';
import type { Alias } from 'vite';

const shim = (name: string): string => fileURLToPath(new URL(`shims/${name}.ts`, import.meta.url));

export const NODE_SHIMS: Alias[] = [
  { find: /^node:buffer$/, replacement: shim('buffer') },
  { find: /^process$/, replacement: shim('process') },
  // The package's index brings in paths, URLs and errors, of which an inode uses none.
  { find: /^@jsonjoy\.com\/fs-node-utils$/, replacement: '@jsonjoy.com/fs-node-utils/lib/constants.js' },
];
