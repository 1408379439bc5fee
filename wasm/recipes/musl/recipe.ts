import type { Recipe } from '../../build/recipe.ts';
import { join } from 'node:path';

/** The C library, which is linked into every program. */
export default {
  version: '1.2.3',
  licence: 'MIT',
  licenceFile: 'COPYRIGHT',
  homepage: 'https://musl.libc.org/',
  debianSource: 'musl=1.2.3-1',
  upstream: {
    file: 'musl_1.2.3.orig.tar.gz',
    sha256: '7d5b0b6062521e4627e099e4c9dc8248d32a30285e959b7eecaa780cf8cfd4a4',
    url: 'https://musl.libc.org/releases/musl-1.2.3.tar.gz',
  },
  essential: true,
  needs: ['gnulib'],
  port: join(import.meta.dirname, '../../libc'),
  steps: [
    'bash "$PORT/build.sh" . "$STAGE" "$SYSROOT/gnulib"',
    'mkdir -p "$STAGE/bin" && install -m 755 "$PORT/cc" "$STAGE/bin/$CC"',
  ],
} satisfies Recipe;
