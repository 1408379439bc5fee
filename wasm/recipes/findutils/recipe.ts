import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '4.9.0',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.gnu.org/software/findutils/',
  debianSource: 'findutils=4.9.0-4',
  upstream: {
    file: 'findutils_4.9.0.orig.tar.xz',
    sha256: 'a2bfb8c09d436770edc59f50fa483e785b161a3b7b9d547573cb08065fd462fe',
    url: 'https://ftp.gnu.org/gnu/findutils/findutils-4.9.0.tar.xz',
  },
  essential: true,
  configure: ['--without-selinux'],
  steps: ['match_any_bytes gl/lib/fnmatch.c', 'make -C gl', 'make -C lib', 'make -C find find', 'make -C xargs xargs'],
  programs: { 'find/find': ['find'], 'xargs/xargs': ['xargs'] },
  manuals: { 'find/find.1': ['find.1'], 'xargs/xargs.1': ['xargs.1'] },
} satisfies Recipe;
