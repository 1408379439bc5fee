import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '1.0.8',
  licence: 'bzip2-1.0.6',
  licenceFile: 'LICENSE',
  homepage: 'https://sourceware.org/bzip2/',
  debianSource: 'bzip2=1.0.8-5',
  upstream: {
    file: 'bzip2_1.0.8.orig.tar.gz',
    sha256: 'ab5a03176ee106d3f0fa90e381da478ddae405918153cca248e682cd0c4a2269',
    url: 'https://sourceware.org/pub/bzip2/bzip2-1.0.8.tar.gz',
  },
  debian: {
    file: 'bzip2_1.0.8-5.debian.tar.bz2',
    sha256: 'd68c6eba11d70e14319e24ef1451880a03023b2b75364646adb117086db36039',
  },
  steps: ['link_program bzip2 {blocksort,huffman,crctable,randtable,compress,decompress,bzlib,bzip2}.c'],
  programs: { bzip2: ['bzip2', 'bunzip2', 'bzcat'] },
  manuals: { 'bzip2.1': ['bzip2.1', 'bunzip2.1', 'bzcat.1'] },
} satisfies Recipe;
