import type { Recipe } from '../../build/recipe.ts';

/** The whole database takes 8 MB once compiled. These are the formats that a student meets, kept as text. */
const FORMATS = `animation archive audio c-lang commands compress diff editors elf gnu images java javascript jpeg m4
  mail.news make matroska misctools msdos msooxml pdf perl python riff rtf ruby sgml ssh ssl terminfo tex troff
  varied.script vorbis webassembly zip`.split(/\s+/);

export default {
  version: '5.44',
  licence: 'BSD-2-Clause',
  licenceFile: 'COPYING',
  homepage: 'https://www.darwinsys.com/file/',
  debianSource: 'file=1:5.44-3',
  upstream: {
    file: 'file_5.44.orig.tar.gz',
    sha256: '3751c7fba8dbc831cb8d7cc8aff21035459b8ce5155ef8b0880a27d028475f3b',
    url: 'https://astron.com/pub/file/file-5.44.tar.gz',
  },
  debian: {
    file: 'file_5.44-3.debian.tar.xz',
    sha256: '536a0fafaa6ee7db39d902cf821bb4359a6d7bab26ab5b3ceb49900c52b772f6',
  },
  configure: [
    '--datadir=/usr/share',
    '--enable-fsect-man5',
    '--disable-shared',
    '--disable-libseccomp',
    '--disable-zlib',
    '--disable-bzlib',
    '--disable-xzlib',
    '--disable-zstdlib',
    '--disable-lzlib',
  ],
  steps: [
    'make -C src',
    'make -C doc file.1',
    `cd magic/Magdir && grep -ahv -e '^#' -e '^$' ${FORMATS.join(' ')} >../common`,
  ],
  programs: { 'src/file': ['file'] },
  files: { '/usr/share/misc/magic': 'magic/common' },
  manuals: { 'doc/file.1': ['file.1'] },
  skipDebianPatches: ['local.support-local-definitions-in-etc-magic.patch'],
} satisfies Recipe;
