import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '4.9',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.gnu.org/software/sed/',
  debianSource: 'sed=4.9-1+deb12u1',
  upstream: {
    file: 'sed_4.9.orig.tar.xz',
    sha256: '6e226b732e1cd739464ad6862bd1a1aba42d7982922da7a53519631d24975181',
    url: 'https://ftp.gnu.org/gnu/sed/sed-4.9.tar.xz',
  },
  debian: {
    file: 'sed_4.9-1+deb12u1.debian.tar.xz',
    sha256: '4346634a4c0b3977bf6a6b6d27f187fb203f547dda8267bb8a42d1323487f6f0',
  },
  essential: true,
  configure: ['--disable-acl', '--without-selinux'],
  steps: ['make_with_headers sed/sed'],
  programs: { 'sed/sed': ['sed'] },
  manuals: { 'doc/sed.1': ['sed.1'] },
} satisfies Recipe;
