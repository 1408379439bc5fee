import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '2.21',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://savannah.gnu.org/projects/which/',
  debianSource: 'gnu-which=2.21+dfsg-2',
  upstream: {
    file: 'gnu-which_2.21+dfsg.orig.tar.gz',
    sha256: '0d3cfbda99a560b024006d785c9c4cc5605736948ce63b446776a278d58cbdab',
  },
  configure: ['--disable-iberty'],
  steps: ['make -C tilde', 'make which'],
  programs: { which: ['which'] },
  manuals: { 'which.1': ['which.1'] },
} satisfies Recipe;
