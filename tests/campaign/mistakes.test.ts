/** What a player is told after a mistake, and what becomes of the work done so far. */
import { expect, test } from 'vitest';
import { Game } from '../../src/game/game.ts';
import { HostInput, HostOutput } from '../../src/kernel/io/host-stream.ts';
import { bootMachine } from '../../src/system/machine.ts';
import { pack, programs } from './campaign.ts';

async function play(id: string, command: string, language = 'en') {
  const options = { entries: [id], languages: [language], quiet: true, colour: false };
  const game = new Game(bootMachine(programs), pack, options);
  const chunks: Buffer[] = [];
  const passes: boolean[] = [];
  game.subscribe((event) => event.type === 'checked' && passes.push(event.passed));
  const input = new HostInput();
  input.end();
  const output = new HostOutput((bytes) => chunks.push(Buffer.from(bytes)));
  await game.play([input, output, output], { command });
  game.stop();
  return { text: Buffer.concat(chunks).toString(), passes };
}

test('a failed check keeps the half that is done', async () => {
  const { text, passes } = await play(
    '01_harbour/06_oar',
    'cd Harbour/Beach; mv oar ../Boathouse; gsh check; mv sail ../Boathouse; gsh check',
  );
  expect(text).toContain('sail is still in ~/Harbour/Beach.\nYour work is as you left it');
  expect(passes).toEqual([false, true]);
});

test('a failed check brings back what was destroyed', async () => {
  const { text, passes } = await play(
    '01_harbour/05_seaweed',
    'cd Harbour/Boathouse; rm seal; gsh check; rm seaweed mud splinters; gsh check',
  );
  expect(text).toContain('seal had to stay in ~/Harbour/Boathouse, and it is no longer there.\nA wave lays');
  expect(passes).toEqual([false, true]);
});

test('gsh reset starts afresh', async () => {
  const { text } = await play('01_harbour/05_seaweed', 'cd Harbour/Boathouse; rm mud; gsh reset; echo m*');
  expect(text).toMatch(/^mud$/m);
});

test("the player's aliases and options do not break a scene", async () => {
  const { passes } = await play(
    '03_shore/04_dots',
    'alias rm="rm -i"; set -fC; gsh reset; set +f; cd Shore/Pools; command rm *_hook .*_hook; gsh check',
  );
  expect(passes).toEqual([true]);
});

test.for([
  ['01_harbour/04_hut', 'mkdir Harbour/Beach/hut', 'You built hut, but the name must be Hut'],
  ['01_harbour/04_hut', 'mkdir Hut', 'You built ~/Hut. Go into ~/Harbour/Beach'],
  ['01_harbour/06_oar', 'cp Harbour/Beach/oar Harbour/Boathouse', 'You copied oar: the original is still in'],
  ['01_harbour/06_oar', 'cd Harbour/Beach; mv oar Boathouse', 'oar has ended up as ~/Harbour/Beach/Boathouse'],
  ['02_village/02_recipe', 'mv Village/Inn/recipe Village/Bakery', 'You moved recipe instead of copying it'],
  ['02_village/05_quotes', 'cd Village/Market; mv sword fish ../Inn', 'You brought a sword and a fish!'],
  ['03_shore/04_dots', 'rm Shore/Pools/*_hook', 'skips names that start with a dot'],
  ['03_shore/05_braces', 'cd Shore/Reef; mkdir Tern_{1...30}', 'The braces ended up in a name'],
  ['09_vault/01_read', 'chmod +r Keep/Vault/envelope', 'Now others can read it too!'],
])('%s names the mistake in: %s', async ([id, command, reason]) => {
  expect((await play(id!, `${command}; gsh check`)).text).toContain(reason);
});

test('places, things and reasons are translated', async () => {
  const { text } = await play('01_harbour/06_oar', 'cp Port/Plage/rame Port/Hangar; gsh check', 'fr');
  expect(text).toContain("Tu as copié rame : l'original est encore dans ~/Port/Plage.");
});
