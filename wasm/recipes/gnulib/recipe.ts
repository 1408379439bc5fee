import type { Recipe } from '../../build/recipe.ts';

/**
 * The source of the GNU C library's regular expressions, which our C library compiles in place of musl's. Gnulib keeps
 * it fit to build elsewhere, and sed's archive holds a copy as old as Debian 12's library.
 */
export default {
  version: '2022-11',
  licence: 'LGPL-2.1-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.gnu.org/software/gnulib/',
  debianSource: 'sed=4.9-1+deb12u1',
  upstream: {
    file: 'sed_4.9.orig.tar.xz',
    sha256: '6e226b732e1cd739464ad6862bd1a1aba42d7982922da7a53519631d24975181',
    url: 'https://ftp.gnu.org/gnu/sed/sed-4.9.tar.xz',
  },
  essential: true,
  needs: [],
  steps: [
    `mkdir -p "$STAGE/gnulib/malloc" && cd lib
 cp reg{comp,exec,ex,ex_internal}.c {regex,regex_internal,attribute,cdefs,dynarray,libc-config,verify}.h intprops*.h "$STAGE/gnulib"
 cp malloc/dynarray* "$STAGE/gnulib/malloc" && cd "$STAGE/gnulib/malloc"
 cp dynarray.h dynarray.gl.h
 sed 's|<malloc/dynarray.h>|<malloc/dynarray.gl.h>|' dynarray-skeleton.c >dynarray-skeleton.gl.h`,
  ],
} satisfies Recipe;
