import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '7.2',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.nano-editor.org/',
  debianSource: 'nano=7.2-1+deb12u1',
  upstream: {
    file: 'nano_7.2.orig.tar.xz',
    sha256: '86f3442768bd2873cec693f83cdf80b4b444ad3cc14760b74361474fc87a4526',
    url: 'https://ftp.gnu.org/gnu/nano/nano-7.2.tar.xz',
  },
  debian: {
    file: 'nano_7.2-1+deb12u1.debian.tar.xz',
    sha256: 'bb02c9104a6c6ca4d6a1cf1b987d76d6baf9fc3ad584c0b695782024583a015b',
  },
  needs: ['musl', 'ncurses'],
  // On Linux, nano asks a virtual console about the keyboard.
  cflags: '-U__linux__',
  configure: ['--enable-utf8', '--disable-libmagic', 'NCURSESW_CFLAGS=-DNCURSES_WIDECHAR', 'NCURSESW_LIBS=-lncursesw'],
  steps: ['make -C lib', 'make -C src', 'mkdir -p syntaxes && cp syntax/*.nanorc syntaxes'],
  programs: { 'src/nano': ['nano', 'rnano'] },
  files: { '/etc/nanorc': 'debian/nanorc', '/usr/share/nano': 'syntaxes' },
  symlinks: { '/usr/bin/editor': 'nano', '/usr/bin/pico': 'nano' },
  manuals: { 'doc/nano.1': ['nano.1', 'editor.1', 'pico.1'], 'doc/rnano.1': ['rnano.1'], 'doc/nanorc.5': ['nanorc.5'] },
} satisfies Recipe;
