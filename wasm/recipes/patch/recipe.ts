import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '2.7.6',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://savannah.gnu.org/projects/patch/',
  debianSource: 'patch=2.7.6-7',
  upstream: {
    file: 'patch_2.7.6.orig.tar.xz',
    sha256: 'ac610bda97abe0d9f6b7c963255a11dcb196c25e337c61f94e4778d632f1d8fd',
    url: 'https://ftp.gnu.org/gnu/patch/patch-2.7.6.tar.xz',
  },
  debian: {
    file: 'patch_2.7.6-7.debian.tar.xz',
    sha256: '7725f30b042d8cf63516e480036e93ca2ff0ce5ad3754db4a4e69d33e96a2624',
  },
  configure: ['--disable-xattr', 'ac_cv_path_ED=ed'],
  steps: ['make -C lib', 'make -C src'],
  programs: { 'src/patch': ['patch'] },
  manuals: { 'patch.man': ['patch.1'] },
} satisfies Recipe;
