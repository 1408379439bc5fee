import { defineTexts, plural } from '../../base/words.ts';

export const gitTexts = defineTexts('git', {
  title: 'git: {name}',
  // Translators: the next three are the places that a file passes between, in git's own terms.
  tree: 'Working tree',
  index: 'Index',
  commit: 'Last commit',
  // Translators: the next three say how a file differs.
  new: 'new',
  changed: 'changed',
  removed: 'removed',
  unchanged: 'no change',
  more: plural('and {count} more', 'and {count} more'),
  unread: '`git status` shows the files of this repository.',
  commits: 'Commits, the latest first',
  none: 'No commit yet on {name}.',
  older: '`git log` shows older commits.',
  after: 'comes after {names}',
  branch: 'branch',
  remote: 'remote branch',
  tag: 'tag',
});
