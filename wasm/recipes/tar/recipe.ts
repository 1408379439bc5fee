import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '1.34',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.gnu.org/software/tar/',
  debianSource: 'tar=1.34+dfsg-1.2+deb12u1',
  upstream: {
    file: 'tar_1.34+dfsg.orig.tar.xz',
    sha256: '7d57029540cb928394defb3b377b3531237c947e795b51aa8acac0c5ba0e4844',
  },
  debian: {
    file: 'tar_1.34+dfsg-1.2+deb12u1.debian.tar.xz',
    sha256: 'e7cdc112e6810a0827b6081f6a4115eb630679a5f3d7cceffbc236d6b8d46d69',
  },
  configure: [
    '--without-posix-acls',
    '--without-selinux',
    '--without-xattrs',
    '--with-rmt=/usr/sbin/rmt',
    'RSH=/usr/bin/rsh',
  ],
  steps: ['match_any_bytes gnu/fnmatch.c', 'make -C gnu', 'make -C lib', 'make -C src'],
  programs: { 'src/tar': ['tar'] },
  manuals: { 'doc/tar.1': ['tar.1'] },
} satisfies Recipe;
