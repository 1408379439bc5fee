import { addToPack, packFile } from '../../src/packs/pack.ts';
import { compileAll } from '../../tests/addons/compile.ts';
import { ownSite, packOf, stepFiles } from '../support/own-site.ts';
import { test } from './test.ts';

test('an add-on runs, or its mission is cancelled for what the engine lacks', async ({ web, player, engine }) => {
  const { rot13 } = await compileAll('rot13');
  const pack = packOf(stepFiles(2));
  addToPack(pack, 'step/1/bin/rot13', packFile(rot13, 0o755));
  await web.open((await ownSite(pack)).url);
  await player.run('echo Hello | rot13');
  // WebKitGTK shares no memory between threads, even in an isolated page.
  await player.sees(engine === 'webkit' ? /is cancelled[^]*lacks:\s+SharedArrayBuffer/ : 'Uryyb');
});
