import { defineTexts, plural } from '../../base/words.ts';

export const saveTexts = defineTexts('saves', {
  myGame: 'My game',
  // Translators: of the game.
  saved: 'Saved',
  notSaved: 'Not saved',
  aboutSaving: 'Your game is saved in this browser after every command.',
  notSaving: {
    full: 'Your game is not being saved: this browser’s storage is full. Export it before you close the page.',
    refused: 'Your game is not being saved: this browser refuses to store it. Export it before you close the page.',
    private:
      'This looks like a private window, which does not save your game once it is closed. Export it before you leave.',
    forgotten:
      'In this page, the browser does not keep your game once it is closed. Move to a tab of its own, where it is saved.',
  },
  keeping: {
    apart:
      'Your game is saved inside this course page only: the same link in a tab of its own has a separate game, unless you move this one there.',
    'a week':
      'This browser erases your game if you use it for seven days without coming here. Before a holiday, export the game. Or add Shellkeep to the Home Screen (Share menu; on a Mac, Add to Dock) and import the game there: that keeps it.',
  },
  move: 'Move to its own tab',
  aboutMove: 'Opens a new tab, and takes this game along.',
  notMoved: 'The game could not be moved. Export it, open the link in a new tab, and import it under Saved games.',
  notArrived: 'The game did not come across. Go back to the course page, export it, and import it here.',
  // Translators: a verb, on a button.
  exportShort: 'Export',
  inItsPlace: 'Missions passed in the game that takes its place: {passed}.',
  understood: 'Got it',
  report: 'Download my report',
  aboutReport: 'A small file to hand in to your teacher.',
  export: 'Export my game',
  aboutExport: 'To go on with it on another computer, or to keep a copy.',
  allGames: 'Saved games',
  aboutAllGames: 'Switch to another game, import one, or start over.',
  // Translators: beside the player's name, on a button that leads to the start screen.
  notYou: 'Not you?',
  continueAs: 'Continue as {name}',
  forTeachers: 'For teachers',
  import: 'Import a game',
  campaign: 'The whole campaign',
  lesson: 'A lesson',
  progress: plural('{passed} of {count} mission', '{passed} of {count} missions'),
  continue: 'Continue',
  startOver: 'Start over',
  delete: 'Delete',
  replace: 'Replace',
  // Translators: on a button; "it" is a saved game.
  keep: 'Keep it',
  willBeLost: 'The saved game “{name}” will be lost for good. Missions passed in it: {passed}.',
  whoPlays: 'Who is playing?',
  newGame: 'New game',
  name: 'Your name',
  // Translators: "it" is a new game.
  optionalName: 'A name for it',
  email: 'Email (optional)',
  start: 'Start',
  elsewhere: 'This game is open in another tab. Only one tab can play it at a time.',
  lost: 'This game has moved to another tab.',
  playHere: 'Play in this tab',
  playCampaign: 'Play the whole campaign instead',
  packAtHost: 'This lesson needs the pack “{name}”, which is on another site: {host}.',
  packAsFile: 'This lesson needs the pack “{name}”. Your teacher hands it out as a file.',
  fetchFrom: 'Fetch it from {host}',
  downloadYourself: 'Download the pack yourself',
  dropPack: 'Drop the pack’s file here.',
  chooseFile: 'Choose a file',
  packFaults: {
    unreachable:
      'That site cannot be reached, or does not let other sites read its files (CORS). Download the pack, then drop it here.',
    stalled: 'That site has stopped sending. Try again, or download the pack, then drop it here.',
    missing: 'That site no longer has the pack.',
    'too large': 'This file is too large to be a pack.',
    other: 'This is not the file that the link was made with.',
  },
  // Translators: {missing} is a list of technical names.
  oldBrowser: 'This browser cannot run Shellkeep: it lacks {missing}. Try a recent Firefox, Chrome, Edge or Safari.',
});
