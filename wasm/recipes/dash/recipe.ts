import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '0.5.12',
  licence: 'BSD-3-Clause AND GPL-2.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'http://gondor.apana.org.au/~herbert/dash/',
  debianSource: 'dash=0.5.12-2',
  upstream: {
    file: 'dash_0.5.12.orig.tar.gz',
    sha256: '6a474ac46e8b0b32916c4c60df694c82058d3297d8b385b74508030ca4a8f28a',
    url: 'http://gondor.apana.org.au/~herbert/dash/files/dash-0.5.12.tar.gz',
  },
  debian: {
    file: 'dash_0.5.12-2.debian.tar.xz',
    sha256: 'bddd9129215eb60f4cc43a0ffdcc42d8f25e0bd09730520d599a2b7bc492e375',
  },
  // These add a source file through automake, and only matter to a setuid shell.
  skipDebianPatches: ['9001-Add-privmode-Part-1.diff', '9002-Add-privmode-Part-2.diff'],
  essential: true,
  configure: ['--disable-fnmatch', '--disable-lineno', '--disable-glob'],
  steps: ['make'],
  programs: { 'src/dash': ['dash'] },
  symlinks: { '/usr/bin/sh': 'dash' },
  manuals: { 'src/dash.1': ['dash.1', 'sh.1'] },
} satisfies Recipe;
