import { join } from 'node:path';
import type { Recipe } from '../../build/recipe.ts';

const PARTS = `ar arscan commands default dir expand file function getopt getopt1 guile hash implicit job load loadapi
  main misc output posixos read remake remote-stub rule signame strcache variable version vpath`.split(/\s+/);

export default {
  version: '4.3',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.gnu.org/software/make/',
  debianSource: 'make-dfsg=4.3-4.1',
  upstream: {
    file: 'make-dfsg_4.3.orig.tar.gz',
    sha256: 'be4c17542578824e745f83bcd2a9ba264206187247cb6a5f5df99b0a9d1f9047',
  },
  debian: {
    file: 'make-dfsg_4.3-4.1.diff.gz',
    sha256: '753c254ecaba425ebe2e0a0fb4d299847701e1c3eeb43df563e39975cae56b4c',
  },
  port: join(import.meta.dirname, 'port'),
  steps: [
    'mkdir -p gnu && cp lib/glob.in.h gnu/glob.h && cp lib/fnmatch.in.h gnu/fnmatch.h',
    `FLAGS="-DHAVE_CONFIG_H -I$PORT -Isrc -Ilib -Ignu" link_program make src/{${PARTS.join()}}.c lib/{fnmatch,glob}.c`,
  ],
  castsFunctions: true,
  programs: { make: ['make'] },
  manuals: { 'make.1': ['make.1'] },
} satisfies Recipe;
