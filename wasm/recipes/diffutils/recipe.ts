import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '3.8',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.gnu.org/software/diffutils/',
  debianSource: 'diffutils=1:3.8-4',
  upstream: {
    file: 'diffutils_3.8.orig.tar.xz',
    sha256: 'a6bdd7d1b31266d11c4f4de6c1b748d4607ab0231af5188fc2533d0ae2438fec',
    url: 'https://ftp.gnu.org/gnu/diffutils/diffutils-3.8.tar.xz',
  },
  configure: ['PR_PROGRAM=/usr/bin/pr'],
  steps: ['match_any_bytes lib/fnmatch.c', 'make -C lib', 'make -C src'],
  programs: { 'src/cmp': ['cmp'], 'src/diff': ['diff'], 'src/diff3': ['diff3'], 'src/sdiff': ['sdiff'] },
  manuals: { 'man/cmp.1': ['cmp.1'], 'man/diff.1': ['diff.1'], 'man/diff3.1': ['diff3.1'], 'man/sdiff.1': ['sdiff.1'] },
} satisfies Recipe;
