import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '5.4.1',
  licence: 'LicenseRef-public-domain',
  licenceFile: 'COPYING',
  homepage: 'https://tukaani.org/xz/',
  debianSource: 'xz-utils=5.4.1-1+deb12u1',
  upstream: {
    file: 'xz-utils_5.4.1.orig.tar.xz',
    sha256: '5d9827aa1875b21c288f78864bb26d2650b436ea8d2cad364e4921eb6266a5a5',
  },
  debian: {
    file: 'xz-utils_5.4.1-1+deb12u1.debian.tar.xz',
    sha256: '3e162db2b76480c7e157f4c2f6ff9a426fc023f262d4dc3287530b36e2843ebe',
  },
  configure: ['--disable-shared', '--disable-threads', '--disable-sandbox', '--disable-assembler', '--disable-doc'],
  // libtool takes longer over each file than the compiler does.
  steps: [
    `folders=$(printf -- '-I%s ' . src/common src/liblzma/*/)
 sources=$(ls src/xz/*.c src/liblzma/*/*.c | grep -Ev '_(mt|small|tablegen)[.]c|outqueue|threading')
 FLAGS="-DHAVE_CONFIG_H -DLOCALEDIR=0 $folders" link_program xz $sources src/common/tuklib_*.c`,
  ],
  programs: { xz: ['xz', 'unxz', 'xzcat', 'lzma', 'unlzma'] },
  manuals: { 'src/xz/xz.1': ['xz.1', 'unxz.1', 'xzcat.1', 'lzma.1', 'unlzma.1'] },
} satisfies Recipe;
