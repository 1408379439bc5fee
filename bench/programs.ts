/** How fast programs run, beside the host's own. */
import { readFileSync } from 'node:fs';
import { packOf, stepFiles } from '../e2e/support/own-site.ts';
import { execFileSync } from 'node:child_process';
import { sh } from '../tests/support/shell.ts';
import { withGame } from './browser.ts';
import { median, milliseconds, printTable } from './figures.ts';

const SCRIPT = readFileSync(new URL('workloads.sh', import.meta.url), 'utf8');
const NAMES = {
  processes: '500 × fork, exec and wait',
  loop: 'A bash loop of 100,000 turns',
  sorting: '`sort` of 10 MB',
  searching: '`grep -E` in 10 MB',
  summing: '`awk` over 10 MB',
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
  const page = await withGame(packOf({ ...stepFiles(1), 'workloads.sh': SCRIPT }), async (game) => {
    await game.load();
    return game.finish('bash "$GSH_MISSIONS/workloads.sh"');
  });
  const rows = Object.entries(NAMES).map(([workload, name]) => {
    const native = medianIn(host, workload);
    const compared = [node, page]
      .map((output) => medianIn(output, workload))
      .map((time) => `${milliseconds(time)} (× ${(time / native).toFixed(2)})`);
    return [name, milliseconds(native), ...compared];
  });
  printTable(['Work', 'Host', 'Node', 'Chromium'], rows);
}
