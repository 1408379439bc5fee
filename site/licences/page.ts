/** The licences page: plain HTML with no script, which also reads well as a file of the package. */
import { readFileSync } from 'node:fs';
import { escapeHtml } from '../../src/ui/widgets/escape-html.ts';
import type { Notice } from './notices.ts';

export interface PageParts {
  readonly stylesheets: readonly string[];
  readonly programs: readonly Notice[];
  /** Unknown to the development server, which bundles nothing. */
  readonly libraries?: readonly Notice[];
}

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');

/** Old licence files mark their pages with form feeds, which HTML forbids. */
const licenceText = (text: string): string =>
  `<details><summary>Licence text</summary><pre>${escapeHtml(text.replaceAll('\f', '').trimEnd())}</pre></details>`;

const row = ({ name, version, licence, source }: Notice): string => `<li>
  <span><b>${escapeHtml(name)}</b> ${escapeHtml(version)}</span>
  <span>${escapeHtml(licence)}</span>
  ${source && `<a href="${escapeHtml(source)}" aria-label="Source of ${escapeHtml(name)}">Source</a>`}
</li>`;

/** Those with the very same text share a card: the GPL is long. */
function cards(notices: readonly Notice[]): string {
  return [...new Set(notices.map(({ text }) => text))]
    .map((text) => {
      const rows = notices.filter((notice) => notice.text === text).map(row);
      return `<div class="card"><ul>${rows.join('')}</ul>${licenceText(text)}</div>`;
    })
    .join('\n');
}

export function licencesPage({ stylesheets, programs, libraries }: PageParts): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="icon.svg" type="image/svg+xml" />
    ${stylesheets.map((href) => `<link rel="stylesheet" href="${escapeHtml(href)}" />`).join('')}
    <style>${read('page.css')}</style>
    <title>Credits and licences · Shellkeep</title>
  </head>
  <body>
    <main class="licences">
      <a class="eyebrow" href="./"><img src="icon.svg" alt="" width="34" height="34" />Shellkeep</a>
      <h1>Credits and licences</h1>
      <div class="card">
        <p>
          The idea of this game and the format of its missions come from
          <a href="https://github.com/phyver/GameShell">GameShell</a>, by Pierre Hyvernat and contributors.
        </p>
        <p>Shellkeep's own code, story and art are under the MIT licence. Other packs of missions have their own terms.</p>
        ${licenceText(read('../../LICENSE'))}
      </div>
      <h2>Programs</h2>
      <p>
        They are compiled to WebAssembly from the source packages of Debian 12, with Shellkeep's patches and its port of
        the C library. In Shellkeep's repository, <code>npm run sources</code> gathers those exact archives, the patches
        and the build recipes.
      </p>
      ${cards(programs)}
      <h2>Libraries and fonts</h2>
      <p>They are bundled in the page or in the <code>shellkeep</code> command.</p>
      ${libraries ? cards(libraries) : '<p>Only the built site lists them: run <code>npm run build</code>.</p>'}
    </main>
  </body>
</html>
`;
}
