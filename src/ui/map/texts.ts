import { defineTexts, plural } from '../../base/words.ts';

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
  moreFiles: plural('+{count} file', '+{count} files'),
  // Translators: on a button that scrolls the map back to the player.
  back: 'Back to me',
  empty: 'The map grows as you explore, with `ls` and `cd`.',
});

export const thingTexts = defineTexts('file', {
  // Translators: the next five are kinds of file.
  text: 'text',
  program: 'program',
  archive: 'archive',
  link: 'link',
  locked: 'locked',
  // Translators: the next six say what the last command did to a file.
  made: 'new',
  copied: 'copy',
  moved: 'moved',
  renamed: 'was {name}',
  changed: 'changed',
  gone: 'gone',
  size: plural('{count} byte', '{count} bytes'),
  // Translators: in the next four, {rights} is a list such as "read and write".
  you: 'You, its owner: {rights}',
  owner: 'Its owner: {rights}',
  group: 'Its group: {rights}',
  others: 'Everyone else: {rights}',
  read: 'read',
  write: 'write',
  run: 'run',
  nothing: 'nothing',
  close: 'Close',
});
