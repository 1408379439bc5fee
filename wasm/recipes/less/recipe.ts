import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '590',
  licence: 'GPL-3.0-or-later OR BSD-2-Clause',
  licenceFile: 'LICENSE',
  homepage: 'https://www.greenwoodsoftware.com/less/',
  debianSource: 'less=590-2.1~deb12u2',
  upstream: {
    file: 'less_590.orig.tar.gz',
    sha256: '6aadf54be8bf57d0e2999a3c5d67b1de63808bb90deb8f77b028eafae3a08e10',
    url: 'https://www.greenwoodsoftware.com/less/less-590.tar.gz',
  },
  debian: {
    file: 'less_590-2.1~deb12u2.debian.tar.xz',
    sha256: '4a54c48a25cabb5408af6d7bc174cad96614e540b47d2b8962b3e13819fd9b30',
  },
  needs: ['musl', 'ncurses'],
  // clang only gives main the name that the C library calls when it has a prototype.
  cflags: '-Dmain=__main_argc_argv',
  configure: ['--with-regex=posix', '--with-editor=/usr/bin/editor'],
  steps: ['make less'],
  programs: { less: ['less'] },
  symlinks: { '/usr/bin/pager': 'less' },
  manuals: { 'less.nro': ['less.1', 'pager.1'] },
} satisfies Recipe;
