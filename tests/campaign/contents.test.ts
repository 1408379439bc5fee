/** What every mission of the campaign must hold, beyond what the format requires. */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { groupBy } from '../../src/base/group-by.ts';
import { CAMPAIGN_FOLDER } from '../../src/cli/read-pack.ts';
import { readDetails } from '../../src/packs/metadata.ts';
import { listMissions } from '../../src/packs/mission-list.ts';
import { readText } from '../../src/packs/pack.ts';
import { parseGoal } from '../../src/ui/goal/blocks.ts';
import { LANGUAGES, missions, pack } from './campaign.ts';

const HINTS = 3;
const WRONG_ANSWERS = 2;

const files = readdirSync(CAMPAIGN_FOLDER, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name).slice(CAMPAIGN_FOLDER.length + 1));

test('the index lists every mission on disk', () => {
  const onDisk = files.filter((path) => path.endsWith('/check.sh')).map((path) => path.replace('/check.sh', ''));
  expect(missions).toEqual(onDisk.sort());
  expect(listMissions(pack).problems).toEqual([]);
});

test.for(missions)('%s has its texts in each language, its skills and its tests', (id) => {
  const details = LANGUAGES.map((language) => readDetails(pack, id, [language]));
  const goals = LANGUAGES.map((language) => readText(pack, `${id}/goal/${language}.txt`));
  expect(new Set(goals.filter(Boolean)).size).toBe(LANGUAGES.length);
  expect(new Set(details.map(({ hints }) => hints.join())).size).toBe(LANGUAGES.length);
  expect(Object.keys(JSON.parse(readText(pack, `${id}/mission.json`)!).title)).toEqual(LANGUAGES);
  for (const { hints, skills, commands } of details) {
    expect(hints).toHaveLength(HINTS);
    expect(skills).not.toEqual([]);
    expect(commands).not.toEqual([]);
  }

  for (const goal of goals) {
    const { story, heading, task } = parseGoal(goal);
    expect([story.length > 0, heading !== undefined, task.length > 0, goal.split('`').length % 2]).toEqual([
      true,
      true,
      true,
      1,
    ]);
  }

  const script = readText(pack, `${id}/test.sh`)!;
  expect(script).toContain('gsh assert check true');
  expect(script.match(/gsh assert check false/g)?.length).toBeGreaterThanOrEqual(WRONG_ANSWERS);
});

/** Reading the shared functions again for each script takes minutes, and is left to `npm run test:campaign`. */
const SCRIPT_BY_SCRIPT = ['--exclude=SC2034,SC2153,SC2154'];

test('ShellCheck finds nothing in any script', { timeout: 10 * 60_000 }, () => {
  const scripts = files.filter((path) => /\.sh$|\/s?bin\/|\/gshrc$/.test(path));
  const options = process.env.SHELLKEEP_THOROUGH ? ['--external-sources'] : SCRIPT_BY_SCRIPT;
  // A script is followed into any other that is named with it.
  for (const some of groupBy(scripts, (path) => /(^|\/)00_/.test(path)).values()) {
    const run = spawnSync('shellcheck', ['--format=gcc', ...options, ...some], {
      cwd: CAMPAIGN_FOLDER,
      encoding: 'utf8',
    });
    expect(run).toMatchObject({ stdout: '', stderr: '', status: 0 });
  }
});
