import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '3.8',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.gnu.org/software/grep/',
  debianSource: 'grep=3.8-5',
  upstream: {
    file: 'grep_3.8.orig.tar.xz',
    sha256: '498d7cc1b4fb081904d87343febb73475cf771e424fb7e6141aff66013abc382',
    url: 'https://ftp.gnu.org/gnu/grep/grep-3.8.tar.xz',
  },
  debian: {
    file: 'grep_3.8-5.debian.tar.xz',
    sha256: 'c49bb8ab9ed98fd1aa76f8af838ac9abd664e65042c0e40f99983c60ba03fba1',
  },
  essential: true,
  needs: ['musl', 'pcre2'],
  cflags: '-O2',
  configure: ['--enable-perl-regexp', 'PCRE_CFLAGS= ', 'PCRE_LIBS=-lpcre2-8'],
  steps: ['make -C lib', 'make -C src SHELL=/bin/sh', 'make -C doc grep.1'],
  programs: { 'src/grep': ['grep'] },
  files: { '/usr/bin/egrep': 'src/egrep', '/usr/bin/fgrep': 'src/fgrep', '/usr/bin/rgrep': 'debian/rgrep' },
  manuals: { 'doc/grep.1': ['grep.1', 'egrep.1', 'fgrep.1', 'rgrep.1'] },
} satisfies Recipe;
