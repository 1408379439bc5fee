import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '23.6',
  licence: 'GPL-2.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://gitlab.com/psmisc/psmisc',
  debianSource: 'psmisc=23.6-1',
  upstream: {
    file: 'psmisc_23.6.orig.tar.xz',
    sha256: '0750d545d1e043a119e62d5d6f6948a5bec1528e69c64f181420da2c556178cf',
  },
  needs: ['musl', 'ncurses'],
  configure: ['--disable-harden-flags', '--disable-ipv6'],
  steps: ['make_with_headers src/pstree src/killall'],
  programs: { 'src/pstree': ['pstree'], 'src/killall': ['killall'] },
  manuals: { 'doc/pstree.1': ['pstree.1'], 'doc/killall.1': ['killall.1'] },
} satisfies Recipe;
