import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '3.0',
  licence: 'Info-ZIP',
  licenceFile: 'LICENSE',
  homepage: 'https://infozip.sourceforge.net/Zip.html',
  debianSource: 'zip=3.0-13',
  upstream: {
    file: 'zip_3.0.orig.tar.gz',
    sha256: 'f0e8bb1f9b7eb0b01285495a2699df3a4b766784c1765a8f1aeedf63c0806369',
  },
  // What unix/configure finds on Linux. It runs its tests, which a cross build cannot.
  cflags:
    '-I. -DUNIX -DUIDGID_NOT_16BIT -DLARGE_FILE_SUPPORT -DUNICODE_SUPPORT -DHAVE_DIRENT_H -DHAVE_TERMIOS_H ' +
    '-D_GNU_SOURCE -include time.h',
  steps: ['link_program zip {zip,zipfile,zipup,fileio,util,globals,crypt,ttyio,crc32,deflate,trees,unix/unix}.c'],
  programs: { zip: ['zip'] },
  manuals: { 'man/zip.1': ['zip.1'] },
} satisfies Recipe;
