import { defineTexts } from '../../base/words.ts';

export const mapTexts = defineTexts('map', {
  title: 'Map',
  here: 'You are here',
  // Translators: the player's home directory.
  home: 'home',
  // Translators: of a directory that the player may not enter.
  locked: 'locked',
  // Translators: a symbolic link.
  link: 'link',
  // Translators: of a directory.
  unvisited: 'not entered yet',
  unfold: '+{count}: show more rooms in {name}',
  // Translators: on a button that scrolls the map back to the player.
  back: 'Back to me',
  empty: 'The map grows as you explore, with `ls` and `cd`.',
});
