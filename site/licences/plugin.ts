/** Puts licences.html on the site. The package carries the site, so the page speaks for the command's bundle too. */
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'vite';
import { BUNDLE_OPTIONS } from '../../src/cli/bundle/options.ts';
import { ROOT } from '../../src/cli/installation.ts';
import { loadPrograms } from '../../src/cli/programs.ts';
import { withSecurityPolicy } from '../security-policy.ts';
import { libraryNotices, programNotices } from './notices.ts';
import { licencesPage } from './page.ts';

const PAGE = 'licences.html';
/** These are bundled after the page, too late for the collector. */
const LATER_BUNDLES = ['src/offline/service-worker.ts', 'src/cli/main.ts', 'src/cli/addons/thread.ts'];

async function filesOfLaterBundles(): Promise<string[]> {
  const { metafile } = await build({
    ...BUNDLE_OPTIONS,
    entryPoints: LATER_BUNDLES,
    write: false,
    metafile: true,
  });
  return Object.keys(metafile.inputs).map((path) => join(ROOT, path));
}

/** Vite builds each worker apart, with plugins of its own: `collector` goes there, and `page` in the main build. */
export function licences(): { collector: Plugin; page: Plugin[] } {
  const bundled = new Set<string>();

  const collector: Plugin = {
    name: 'shellkeep-licences-collector',
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        const paths =
          output.type === 'chunk' ? output.moduleIds : output.originalFileNames.map((path) => resolve(ROOT, path));
        for (const path of paths) bundled.add(path);
      }
    },
  };

  const writer: Plugin = {
    name: 'shellkeep-licences',
    async generateBundle(_, bundle) {
      const stylesheets = Object.values(bundle).flatMap((output) =>
        output.type === 'chunk' && output.isEntry ? [...(output.viteMetadata?.importedCss ?? [])] : [],
      );
      const libraries = libraryNotices([...bundled, ...(await filesOfLaterBundles())]);
      const html = licencesPage({ stylesheets, libraries, programs: await programNotices(loadPrograms()) });
      this.emitFile({ type: 'asset', fileName: PAGE, source: withSecurityPolicy(html) });
    },
    configureServer({ middlewares }) {
      middlewares.use(`/${PAGE}`, (_, response, next) => {
        programNotices(loadPrograms()).then((programs) => {
          const html = licencesPage({ stylesheets: ['src/ui/styles/base.css'], programs });
          response.setHeader('Content-Type', 'text/html').end(html);
        }, next);
      });
    },
  };

  return { collector, page: [collector, writer] };
}
