import { execFile } from 'node:child_process';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
import sirv from 'sirv';
import { writeFragment } from '../src/lessons/fragment.ts';
import { writeLocales } from '../tests/support/made-up-language.ts';
import { readyForOffline, reload, visit } from './support/game-menu.ts';
import { listen } from './support/own-site.ts';
import { expect, test, UNCACHED } from './support/player.ts';

test.describe('in a build of its own', () => {
  test.use(UNCACHED);

  test('a language that is only a file is in the menus, the page and gsh', async ({ player, page }) => {
    const [locales, folder] = ['locales', 'site'].map((name) => test.info().outputPath(name));
    const env = { ...process.env, SHELLKEEP_LOCALES: writeLocales(locales), NODE_ENV: 'production' };
    await promisify(execFile)('npx', ['vite', 'build', '--outDir', folder], { env });
    await visit(player, (await listen(createServer(sirv(folder)))).url);
    await page.getByRole('button', { name: 'Crabbish' }).click();
    await expect(page.locator('html')).toHaveAttribute('lang', 'qx');
    await expect(page.getByRole('button', { name: 'Klak' })).toBeVisible();
    await expect(page.getByRole('button', { name: 'Reset' })).toBeVisible();
    await expect(page.getByLabel(/^0\/\d+ pinchoo/).or(page.getByText(/^0\/\d+ pinchoo/))).toBeAttached();
    await player.run('gsh check');
    await player.sees('Klak 1: nop.');
  });
});

/** Of the page, of the engine, and of the campaign. */
const SIGNS = {
  fr: ['Réglages', 'Bravo ! La mission', 'Th.i.re'],
  it: ['Impostazioni', 'Suggerimento [{]number', 'Teiera'],
  es: ['Comprobar', 'Tetera'],
  de: ['Einstellungen', 'Teekanne'],
};

for (const [way, locale, hash, wanted] of [
  ['an English browser', 'en-GB', '', undefined],
  ['a French browser', 'fr-CA', '', 'fr'],
  ['an Italian link in a French browser', 'fr-FR', `#${writeFragment({ settings: { language: 'it' } })}`, 'it'],
] as const) {
  test.describe(way, () => {
    test.use({ locale, serviceWorkers: 'block' });

    test('fetches its own language alone before the first prompt', async ({ player, context, baseURL }) => {
      const addresses = new Set<string>();
      context.on('request', (request) => addresses.add(request.url()));
      await visit(player, baseURL + hash);
      const bodies = [...addresses].map(async (address) => {
        const body = await (await context.request.get(address)).body();
        return address.includes('.wasm') ? '' : String(address.includes('/files/') ? gunzipSync(body) : body);
      });
      const fetched = (await Promise.all(bodies)).join('\n');
      for (const [language, signs] of Object.entries(SIGNS))
        for (const sign of signs) expect([sign, new RegExp(sign).test(fetched)]).toEqual([sign, language === wanted]);
    });
  });
}

test('offline, another language still works, and a saved game keeps its own', async ({ player, page, context }) => {
  await player.open();
  await readyForOffline(page);
  await context.setOffline(true);
  await page.getByRole('button', { name: 'Italiano' }).click();
  await expect(player.goal).toContainText('Teiera');
  await player.run('true');
  await expect(page.locator('.save-status')).toHaveAttribute('data-saving', 'saved');
  await (await player.openDialog('Impostazioni')).getByRole('combobox').first().selectOption('fr');
  await expect(page.getByRole('button', { name: 'Vérifier' })).toBeAttached();
  await reload(player);
  await player.ready();
  await expect(player.goal).toContainText('Teiera');
  await expect(page.getByRole('button', { name: 'Vérifier' })).toBeVisible();
});
