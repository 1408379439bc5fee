import { join } from 'node:path';
import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '0.21',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.gnu.org/software/gettext/',
  debianSource: 'gettext=0.21-12',
  upstream: {
    file: 'gettext_0.21.orig.tar.xz',
    sha256: 'd20fcbb537e02dcf1383197ba05bd0734ef7bf5db06bdb241eb69b7d16b73192',
    url: 'https://ftp.gnu.org/gnu/gettext/gettext-0.21.tar.xz',
  },
  port: join(import.meta.dirname, 'port'),
  steps: [
    `cd gettext-runtime
 FLAGS="-DHAVE_CONFIG_H -I$PORT -Ignulib-lib" link_program ../envsubst src/envsubst.c \\
   gnulib-lib/{basename-lgpl,closeout,error,fwriteerror,progname,xmalloc}.c`,
  ],
  programs: { envsubst: ['envsubst'] },
  manuals: { 'gettext-runtime/man/envsubst.1': ['envsubst.1'] },
} satisfies Recipe;
