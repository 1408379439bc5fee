import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type Rolldown } from 'vite';
import { content } from './site/content.ts';
import { languages } from './site/languages.ts';
import { licences } from './site/licences/plugin.ts';
import { NODE_SHIMS } from './site/node-shims.ts';
import { offline } from './site/offline.ts';
import { securityPolicy } from './site/security-policy.ts';

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** SHELLKEEP_PACK names a folder of missions to play in place of the campaign. */
const missions = process.env.SHELLKEEP_PACK || inProject('missions');

const notices = licences();

/** Some hosts, such as IIS, refuse a file whose ending they do not know. Browsers tell these by their content. */
const assetFileNames = ({ names }: { names: string[] }): string =>
  `assets/[name]-[hash][extname]${names.every((name) => /\.(css|js|png|svg)$/.test(name)) ? '' : '.bin'}`;
const rolldownOptions = { output: { assetFileNames } };

/** WebKit runs a worker's first script a second time if a later one imports it. So all that it needs goes into another. */
const apartFromEntry: Rolldown.CodeSplittingGroup = {
  name: (id, context) => (context.getModuleInfo(id)?.isEntry ? null : 'worker'),
  tags: ['$initial'],
};

export default defineConfig({
  // Every address is relative, so the site works under any sub-path.
  base: './',
  plugins: [
    react(),
    content({ programs: inProject('.generated/programs'), missions }),
    languages(),
    securityPolicy(),
    notices.page,
    offline(),
  ],
  resolve: { alias: [...NODE_SHIMS, { find: './detector.ts', replacement: inProject('site/shims/detector.ts') }] },
  worker: {
    format: 'es',
    plugins: () => [notices.collector],
    rolldownOptions: { output: { assetFileNames, codeSplitting: { groups: [apartFromEntry] } } },
  },
  // Found late, the worker's dependencies would reload the page under the first player.
  optimizeDeps: { entries: ['index.html', 'src/worker/main.ts', 'src/worker/pack-check.ts'] },
  server: {
    // The development server has no service worker to isolate the page for add-on programs.
    headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
    watch: { ignored: ['**/.generated/**', '**/missions/**', '**/wasm/**'] },
  },
  build: { assetsInlineLimit: 0, reportCompressedSize: false, chunkSizeWarningLimit: 800, rolldownOptions },
});
