import { addToPack, packFile } from '../../src/packs/pack.ts';
import { compileAll } from '../../tests/addons/compile.ts';
import { ownSite, packOf, stepFiles } from '../support/own-site.ts';
import { test } from './test.ts';

test('an add-on runs', async ({ web, player }) => {
  const { rot13 } = await compileAll('rot13');
  const pack = packOf(stepFiles(2));
  addToPack(pack, 'step/1/bin/rot13', packFile(rot13, 0o755));
  await web.open((await ownSite(pack)).url);
  await player.run('echo Hello | rot13');
  await player.sees('Uryyb');
});
