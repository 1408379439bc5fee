import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '1.2.13',
  licence: 'Zlib',
  licenceFile: 'LICENSE',
  homepage: 'https://zlib.net/',
  debianSource: 'zlib=1:1.2.13.dfsg-1',
  upstream: {
    file: 'zlib_1.2.13.dfsg.orig.tar.bz2',
    sha256: '71feb7947e3c00ef125f83b79a4e529bde31171e5babe48b391f06758d1ab0a1',
  },
  cflags: '-O2',
  steps: [
    'stage_library z {adler32,compress,crc32,deflate,inffast,inflate,inftrees,trees,uncompr,zutil}.c',
    'cp zlib.h zconf.h "$STAGE/include"',
  ],
} satisfies Recipe;
