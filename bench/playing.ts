/** The whole campaign in Chromium: the wait after each check, typing beside a busy job, memory, and a slow computer. */
import { setTimeout as pause } from 'node:timers/promises';
import { readDetails } from '../src/packs/metadata.ts';
import { listMissions } from '../src/packs/mission-list.ts';
import type { Pack } from '../src/packs/pack.ts';
import { writeFragment } from '../src/lessons/fragment.ts';
import { type BrowserGame, withGame } from './browser.ts';
import { median, milliseconds, percentile, printTable, timed } from './figures.ts';

/** Each mission's `auto.sh` ends with `gsh check`. This notes when that begins, and when the next prompt is due. */
const STOPWATCH = [
  'eval "timed_$(declare -f gsh)"',
  'gsh() { [[ $1 != check ]] || echo ${EPOCHREALTIME/./} > /tmp/began; timed_gsh "$@"; }',
  'lap() { [[ ! -s /tmp/began ]] || echo -n "$(((${EPOCHREALTIME/./} - $(< /tmp/began)) / 1000)) " >> /tmp/laps; : > /tmp/began; }',
  'PROMPT_COMMAND[200]=lap',
].join('; ');
const SOLVE = 'gsh auto <<< gsh';
const SLOWDOWN = 4;
const DUTY_MILLISECONDS = 5;

async function typingDelays(game: BrowserGame) {
  await game.finish('while :; do :; done & :');
  const delays = [];
  while (delays.length < 60) {
    delays.push(await game.roundTrip({ type: 'keys', keys: 'x' }, 'output'));
    await pause(17);
  }
  await game.press('Control+u');
  await game.roundTrip({ type: 'keys', keys: '\x15kill $!; wait $!\r' }, 'prompt');
  return delays;
}

async function memoryOf(game: BrowserGame) {
  const atOnce = await game.memory();
  await game.collectGarbage();
  return { atOnce, kept: await game.memory() };
}

/** Chromium's own throttling leaves workers alone. So its renderers are stopped for three quarters of the time. */
async function slowly(game: BrowserGame, work: () => Promise<unknown>) {
  const pids = await game.rendererPids();
  const signal = (name: string) => pids.forEach((pid) => process.kill(pid, name));
  let isDone = false;
  const working = work().finally(() => (isDone = true));
  while (!isDone) {
    signal('SIGSTOP');
    await pause((SLOWDOWN - 1) * DUTY_MILLISECONDS);
    signal('SIGCONT');
    await pause(DUTY_MILLISECONDS);
  }
  await working;
}

async function timedMission(pack: Pack, missions: string[]) {
  const id = missions.find((mission) => readDetails(pack, mission, []).timeLimit)!;
  return withGame(pack, async (game) => {
    game.url += `#${writeFragment({ settings: { missions: [id, missions[0]!] } })}`;
    await game.load();
    const time = await timed(() => slowly(game, () => game.finish(`gsh reset; ${SOLVE}`)));
    await game.isOnMission(2);
    return `${milliseconds(time)} of its ${readDetails(pack, id, []).timeLimit} s`;
  });
}

export async function playing(pack: Pack) {
  const missions = listMissions(pack).entries.flatMap(({ id, dummy }) => (dummy ? [] : id));
  const rows = await withGame(pack, async (game) => {
    await game.load();
    const delays = await typingDelays(game);
    await game.finish(STOPWATCH);
    for (let number = 1; number <= missions.length; number++) {
      await game.isOnMission(number);
      await game.finish(SOLVE);
    }
    const laps = (await game.finish('tr -s " " < /tmp/laps | fold -sw 60'))
      .match(/\b\d+\b/g)!
      .slice(0, missions.length)
      .map(Number);
    const memory = [await memoryOf(game)];
    while (memory.length < 3) {
      await game.finish('for ((i = 0; i < 25000; i++)); do /bin/true; done');
      memory.push(await memoryOf(game));
    }
    const spread = (values: number[]) =>
      `${milliseconds(median(values))}; 95th percentile ${milliseconds(percentile(values, 95))}`;
    return [
      ['`gsh check` to the next prompt, with the save', spread(laps)],
      ['Key to echo, beside a busy job', spread(delays)],
      [
        'Memory after the campaign, and after 25,000 and 50,000 more processes',
        `${memory.map(({ kept }) => kept).join(', ')} MB`,
      ],
      ['The same, before garbage is collected', `${memory.map(({ atOnce }) => atOnce).join(', ')} MB`],
    ];
  });
  printTable(
    ['In Chromium', 'Measured'],
    [...rows, [`Setting up and solving a timed mission, ${SLOWDOWN} times slower`, await timedMission(pack, missions)]],
  );
}
