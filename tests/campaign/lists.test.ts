/** The lists that come with the campaign. */
import { expect, test } from 'vitest';
import { digest } from '../../src/base/digest.ts';
import { encode } from '../../src/base/text.ts';
import { CAMPAIGN_EDITION } from '../../src/lessons/settings.ts';
import { missingPredecessors } from '../../src/lessons/warnings.ts';
import { readChapter } from '../../src/packs/metadata.ts';
import { entriesOfEdition, listMissions } from '../../src/packs/mission-list.ts';
import { listNames, parentPath } from '../../src/packs/pack.ts';
import { LANGUAGES, missions, pack } from './campaign.ts';

function missionsOf(entries: string[]) {
  const list = listMissions(pack, entries);
  expect(list.problems).toEqual([]);
  return list.entries.flatMap(({ id, dummy }) => (dummy ? [] : id));
}

test('each edition keeps its missions: a release that adds one begins a new edition', () => {
  const editions = Array.from({ length: CAMPAIGN_EDITION }, (_, index) =>
    missionsOf(entriesOfEdition(pack, index + 1)),
  );
  expect(editions.map(({ length }) => length)).toEqual([72, 133]);
  expect(digest(encode(editions[0].join())).slice(0, 12)).toBe('453138d33a64');
  expect(missions.filter((id) => editions[0].includes(id))).toEqual(editions[0]);
  expect(missions[0]).toBe(editions[0][0]);
});

test.for(listNames(pack, 'lessons'))('the ready lesson %s is whole, and has its titles', (name) => {
  const chosen = missionsOf([`lessons/${name}`]);
  expect([chosen.length > 10, missingPredecessors(pack, chosen).size]).toEqual([true, 0]);
  const titles = LANGUAGES.map((language) => readChapter(pack, `lessons/${name}`, [language]).title);
  expect(new Set(titles).size).toBe(LANGUAGES.length);
});

test('each chapter has its time, and branches from an earlier one if at all', () => {
  const chapters = [...new Set(missions.map(parentPath))];
  for (const [index, id] of chapters.entries()) {
    const { minutesEach, branchesFrom } = readChapter(pack, id, []);
    expect([id, minutesEach > 0, [undefined, ...chapters.slice(0, index)].includes(branchesFrom)]).toEqual([
      id,
      true,
      true,
    ]);
  }
});
