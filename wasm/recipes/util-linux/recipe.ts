import type { Recipe } from '../../build/recipe.ts';

const FLAGS = "FLAGS='-include config.h -DHAVE_TERM_H -Iinclude -Ilibsmartcols/src'";
const COMMON = 'lib/{buffer,color-names,env,jsonwrt,mbsalign,strutils,strv,ttyutils}.c';

export default {
  version: '2.38.1',
  licence: 'GPL-2.0-or-later AND BSD-4-Clause-UC',
  licenceFile: 'COPYING',
  homepage: 'https://github.com/util-linux/util-linux',
  debianSource: 'util-linux=2.38.1-5+deb12u3',
  upstream: {
    file: 'util-linux_2.38.1.orig.tar.xz',
    sha256: '60492a19b44e6cf9a3ddff68325b333b8b52b6c59ce3ebd6a0ecaa4c5117e84f',
    url: 'https://www.kernel.org/pub/linux/utils/util-linux/v2.38/util-linux-2.38.1.tar.xz',
  },
  needs: ['musl', 'ncurses'],
  configure: [
    // For Linux it demands the kernel's headers, which these tools do not use.
    '--host=wasm32-unknown-gnu',
    '--disable-all-programs',
    '--enable-libsmartcols',
    '--disable-shared',
    '--disable-tls',
    '--disable-asciidoc',
    '--without-python',
    '--without-systemd',
    '--without-udev',
    '--without-libmagic',
    '--without-readline',
    '--without-libz',
    '--without-econf',
    'scanf_cv_alloc_modifier=ms',
  ],
  // Its makefile links each tool with a common library, most of which needs Linux's own headers.
  steps: [
    `${FLAGS} link_program rev text-utils/rev.c`,
    `${FLAGS} link_program flock sys-utils/flock.c lib/{monotonic,timer}.c ${COMMON}`,
    `${FLAGS} link_program getopt misc-utils/getopt.c ${COMMON}`,
    `${FLAGS} link_program column text-utils/column.c ${COMMON} libsmartcols/src/*.c`,
    `${FLAGS} LIBS=-ltinfo link_program hexdump text-utils/hexdump{,-conv,-display,-parse}.c ${COMMON} lib/colors.c`,
    `${FLAGS} LIBS=-ltinfo link_program more text-utils/more.c ${COMMON}`,
  ],
  programs: {
    column: ['column'],
    flock: ['flock'],
    getopt: ['getopt'],
    hexdump: ['hexdump', 'hd'],
    more: ['more'],
    rev: ['rev'],
  },
  manuals: {
    'text-utils/column.1': ['column.1'],
    'sys-utils/flock.1': ['flock.1'],
    'misc-utils/getopt.1': ['getopt.1'],
    'text-utils/hexdump.1': ['hexdump.1', 'hd.1'],
    'text-utils/more.1': ['more.1'],
    'text-utils/rev.1': ['rev.1'],
  },
} satisfies Recipe;
