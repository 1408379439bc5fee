import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '12.1.8',
  licence: 'BSD-2-Clause',
  licenceFile: 'debian/copyright',
  homepage: 'https://tracker.debian.org/pkg/bsdmainutils',
  debianSource: 'bsdmainutils=12.1.8',
  upstream: {
    file: 'bsdmainutils_12.1.8.tar.xz',
    sha256: '9e3e693b2f8ca4f3f10f0d154dac092e6251f12dc782a069a22a48c92d11bcbf',
  },
  needs: ['musl', 'ncurses'],
  steps: [`FLAGS='-D_GNU_SOURCE' LIBS=-ltinfo link_program ncal usr.bin/ncal/{ncal,calendar,easter}.c`],
  programs: { ncal: ['ncal', 'cal'] },
  manuals: { 'usr.bin/ncal/ncal.1': ['ncal.1', 'cal.1'] },
} satisfies Recipe;
