import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '3.23',
  licence: 'GPL-2.0-or-later',
  licenceFile: 'COPYRIGHT',
  homepage: 'https://tracker.debian.org/pkg/hostname',
  debianSource: 'hostname=3.23+nmu1',
  upstream: {
    file: 'hostname_3.23+nmu1.tar.xz',
    sha256: 'f3fb39f30b00ba7dba2cec013195d7e1bb215f241153208ccd52da3eedfe7a7d',
  },
  steps: ['FLAGS=-D_GNU_SOURCE link_program hostname hostname.c'],
  programs: { hostname: ['hostname'] },
  manuals: { 'hostname.1': ['hostname.1'] },
} satisfies Recipe;
