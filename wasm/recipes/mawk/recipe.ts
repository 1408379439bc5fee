import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '1.3.4.20200120',
  licence: 'GPL-2.0-only',
  licenceFile: 'COPYING',
  homepage: 'https://invisible-island.net/mawk/',
  debianSource: 'mawk=1.3.4.20200120-3.1',
  upstream: {
    file: 'mawk_1.3.4.20200120.orig.tar.gz',
    sha256: '7fd4cd1e1fae9290fe089171181bbc6291dfd9bca939ca804f0ddb851c8b8237',
    url: 'https://invisible-island.net/archives/mawk/mawk-1.3.4-20200120.tgz',
  },
  essential: true,
  cflags: '-O2',
  configure: [],
  steps: ['make mawk'],
  programs: { mawk: ['mawk'] },
  symlinks: { '/usr/bin/awk': 'mawk', '/usr/bin/nawk': 'mawk' },
  manuals: { 'man/mawk.1': ['mawk.1', 'awk.1', 'nawk.1'] },
} satisfies Recipe;
