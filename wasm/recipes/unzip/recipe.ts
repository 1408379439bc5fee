import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '6.0',
  licence: 'Info-ZIP',
  licenceFile: 'LICENSE',
  homepage: 'https://infozip.sourceforge.net/UnZip.html',
  debianSource: 'unzip=6.0-28',
  upstream: {
    file: 'unzip_6.0.orig.tar.gz',
    sha256: '036d96991646d0449ed0aa952e4fbe21b476ce994abc276e49d30e686708bd37',
  },
  debian: {
    file: 'unzip_6.0-28.debian.tar.xz',
    sha256: 'e51364116c84739c591728ecc841113a914fa11358fd10ff0d6813524d811bb9',
  },
  // Debian's options, but for bzip2.
  cflags:
    '-I. -DUNIX -DACORN_FTYPE_NFS -DWILD_STOP_AT_DIR -DLARGE_FILE_SUPPORT -DUNICODE_SUPPORT -DUNICODE_WCHAR ' +
    '-DUTF8_MAYBE_NATIVE -DNO_LCHMOD -DDATE_FORMAT=DF_YMD -DIZ_HAVE_UXUIDGID -DNOMEMCPY -DNO_WORKING_ISPRINT ' +
    '-Dlinux -DHAVE_TERMIOS_H -D_GNU_SOURCE -include unistd.h -include utime.h',
  steps: [
    'link_program unzip {unzip,crc32,crypt,envargs,explode,extract,fileio,globals,inflate,list,match,process}.c ' +
      '{ttyio,ubz2err,unreduce,unshrink,zipinfo,unix/unix}.c',
  ],
  programs: { unzip: ['unzip', 'zipinfo'] },
  manuals: { 'man/unzip.1': ['unzip.1'], 'man/zipinfo.1': ['zipinfo.1'] },
} satisfies Recipe;
