import type { ServerResponse } from 'node:http';
import { addToPack, packFile } from '../../src/packs/pack.ts';
import { compileAll } from '../../tests/addons/compile.ts';
import { ownSite, packOf, stepFiles } from '../support/own-site.ts';
import { test } from './test.ts';
import { until } from './until.ts';

/** In the page: presses Enter once `go` is answered, and asks for `done` at the next prompt. */
function enterWhenTold() {
  const root = document.getElementById('root')!;
  void fetch('go').then(() => {
    new MutationObserver((changes) => {
      if (root.dataset.prompt === 'true' && changes.some(({ oldValue }) => oldValue === 'false')) void fetch('done');
    }).observe(root, { attributeFilter: ['data-prompt'], attributeOldValue: true });
    document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 13, bubbles: true }));
  });
}

test('an add-on runs, or its mission is cancelled for what the engine lacks', async ({ web, player, engine }) => {
  const { rot13 } = await compileAll('rot13');
  const pack = packOf(stepFiles(2));
  addToPack(pack, 'step/1/bin/rot13', packFile(rot13, 0o755));
  const asked: Record<string, ServerResponse> = {};
  const site = await ownSite(pack, (path, response) => ['go', 'done'].includes(path) && (asked[path] = response));
  await web.open(site.url);
  await player.atPrompt();
  await player.type('echo Hello | rot13');
  await web.evaluate(enterWhenTold);
  const go = await until('the page to ask', async () => asked.go);
  await web.unattended(async () => {
    go.end();
    await until('the next prompt', async () => asked.done);
  });
  // WebKitGTK shares no memory between threads, even in an isolated page.
  await player.sees(engine === 'webkit' ? /is cancelled[^]*lacks:\s+SharedArrayBuffer/ : 'Uryyb');
});
