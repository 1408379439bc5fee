/** How fast programs run, beside the host's own. */
import { readFileSync } from 'node:fs';
import { packOf, stepFiles } from '../e2e/support/own-site.ts';
import { execFileSync } from 'node:child_process';
import { sh } from '../tests/support/shell.ts';
import { type BrowserGame, withGame } from './browser.ts';
import { inEngine, type SlowPlayer } from './engines.ts';
import { median, milliseconds, printTable } from './figures.ts';

const SCRIPT = readFileSync(new URL('workloads.sh', import.meta.url), 'utf8');
const NAMES = {
  processes: '500 × fork, exec and wait',
  loop: 'A bash loop of 100,000 turns',
  sorting: '`sort` of 10 MB',
  searching: '`grep -E` in 10 MB',
  summing: '`awk` over 10 MB',
  status: '`git status` in 5,000 files',
  log: '`git log` of 5,000 commits',
};

function medianIn(output: string, workload: string) {
  return median(new RegExp(`^${workload} (.*)`, 'm').exec(output)![1]!.split(' ').map(Number)) / 1000;
}

export async function programs() {
  const host = execFileSync('bash', ['--norc', '-c', SCRIPT], {
    env: { PATH: '/usr/bin:/bin', LANG: 'C.UTF-8' },
    encoding: 'utf8',
  });
  const node = (await sh(SCRIPT)).stdout;
  const pack = packOf({ ...stepFiles(1), 'workloads.sh': SCRIPT });
  const play = async (game: BrowserGame | SlowPlayer) => {
    await game.load();
    return game.finish('bash "$GSH_MISSIONS/workloads.sh"');
  };
  const pages = [
    await withGame(pack, play),
    await inEngine('webkit', pack, play),
    await inEngine('firefox', pack, play),
  ];
  const rows = Object.entries(NAMES).map(([workload, name]) => {
    const native = medianIn(host, workload);
    const compared = [node, ...pages]
      .map((output) => medianIn(output, workload))
      .map((time) => `${milliseconds(time)} (× ${(time / native).toFixed(2)})`);
    return [name, milliseconds(native), ...compared];
  });
  printTable(['Work', 'Host', 'Node', 'Chromium', 'WebKit', 'Firefox'], rows);
}
