import { defineTexts, plural } from '../../base/words.ts';

export const journeyTexts = defineTexts('journey', {
  // Translators: the list of all missions.
  journey: 'Journey',
  notebook: 'Notebook',
  treasures: 'Treasures',
  progress: plural('{passed} of {count} mission passed', '{passed} of {count} missions passed'),
  // Translators: of a mission.
  statuses: { new: 'to come', started: 'begun', passed: 'passed', skipped: 'skipped', cancelled: 'cancelled' },
  // Translators: of a mission.
  current: 'current',
  goTo: 'Go to {title}',
  // Translators: a short verb, on a button beside a mission.
  go: 'Go',
  noTreasures: 'None yet. Some missions leave a treasure, which makes your shell better for good.',
  emptyNotebook: 'The commands that you meet are written down here.',
  // Translators: in a search field.
  filter: 'Find a command',
  nothingFound: 'Nothing like that yet.',
  passed: 'Mission passed!',
  treasureWon: 'You have won a treasure.',
  summary: 'The end of the journey',
  farewell: 'All that you typed here works in any Unix terminal, on Linux, on a Mac or on a server across the sea.',
  figures: {
    passed: 'Missions passed',
    firstTry: 'At the first try',
    commands: 'Commands learned',
    treasures: 'Treasures',
  },
  leftBehind: 'Missions left behind: {count}. The journey leads back to them.',
});
