/** The campaign as it is on disk, and a way to play it through its own test scripts. */
import { loadPrograms } from '../../src/cli/programs.ts';
import { CAMPAIGN_FOLDER, readPack } from '../../src/cli/read-pack.ts';
import { Game } from '../../src/game/game.ts';
import { runTests, type TestOptions } from '../../src/game/run-tests.ts';
import { HostInput, HostOutput } from '../../src/kernel/io/host-stream.ts';
import { listMissions } from '../../src/packs/mission-list.ts';
import { bootMachine } from '../../src/system/machine.ts';

export const LANGUAGES = ['en', 'fr', 'it', 'es', 'de'];

export const pack = readPack(CAMPAIGN_FOLDER);

export const missions = listMissions(pack)
  .entries.filter(({ dummy }) => !dummy)
  .map(({ id }) => id);

export const programs = loadPrograms();

/** Gives the id of each mission that passes, and the whole result, to read, of any other. */
export async function playThrough(options: TestOptions) {
  const results = await runTests(bootMachine(programs), pack, options);
  return results.map((result) => (result.outcome === 'passed' ? result.id : result));
}

/** Runs a command in a game of one mission. */
export async function play(id: string, command: string, language = 'en') {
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
