import type { Recipe } from '../../build/recipe.ts';

const SCRIPTS = ['gunzip', 'zcat', 'zcmp', 'zdiff', 'zgrep', 'zless'];

export default {
  version: '1.12',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.gnu.org/software/gzip/',
  debianSource: 'gzip=1.12-1',
  upstream: {
    file: 'gzip_1.12.orig.tar.xz',
    sha256: 'ce5e03e519f637e1f814011ace35c4f87b33c0bbabeec35baf5fbd3479e91956',
    url: 'https://ftp.gnu.org/gnu/gzip/gzip-1.12.tar.xz',
  },
  configure: ['GREP=grep'],
  steps: [
    'make -C lib',
    `make_with_headers gzip ${SCRIPTS.join(' ')} SHELL=/bin/sh`,
    `mkdir -p scripts && cp ${SCRIPTS.join(' ')} scripts`,
  ],
  programs: { gzip: ['gzip'] },
  files: { '/usr/bin': 'scripts' },
  manuals: {
    'gzip.1': ['gzip.1', 'gunzip.1', 'zcat.1'],
    'zdiff.1': ['zdiff.1', 'zcmp.1'],
    'zgrep.1': ['zgrep.1'],
    'zless.1': ['zless.1'],
  },
} satisfies Recipe;
