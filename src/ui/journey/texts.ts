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
  core: 'The core path',
  branches: 'Branches',
  aboutBranches: 'Each stands alone, and needs only the chapter that it names and those before it.',
  // Translators: under the title of a chapter. {title} is that of another one.
  after: 'After: {title}',
  missions: plural('{count} mission', '{count} missions'),
  minutes: plural('about {count} minute', 'about {count} minutes'),
  hours: plural('about {count} hour', 'about {count} hours'),
  noTreasures: 'None yet. Some missions leave a treasure, which makes your shell better for good.',
  emptyNotebook: 'The commands that you meet are written down here.',
  // Translators: in a search field.
  filter: 'Find a command',
  nothingFound: 'Nothing like that yet.',
  passed: 'Mission passed!',
  treasureWon: 'You have won a treasure.',
  summary: 'The end of the journey',
  farewell:
    'This was real bash, as on most Linux computers and servers. A Mac has the same ideas, with another shell and some other options.',
  figures: {
    passed: 'Missions passed',
    firstTry: 'At the first try',
    commands: 'Notes in your notebook',
    treasures: 'Treasures',
  },
  leftBehind: 'Missions left behind: {count}. The journey leads back to them.',
});
