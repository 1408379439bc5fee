import type { Recipe } from '../../build/recipe.ts';

const PARTS = `auto_possess chartables compile config context error extuni find_bracket jit_compile maketables match
  match_data newline ord2utf pattern_info script_run string_utils study tables ucd valid_utf xclass`.split(/\s+/);

export default {
  version: '10.42',
  licence: 'BSD-3-Clause',
  licenceFile: 'LICENCE',
  homepage: 'https://github.com/PCRE2Project/pcre2',
  debianSource: 'pcre2=10.42-1',
  upstream: {
    file: 'pcre2_10.42.orig.tar.gz',
    sha256: 'c33b418e3b936ee3153de2c61cc638e7e4fe3156022a5c77d0711bcbb9d64f1f',
    url: 'https://github.com/PCRE2Project/pcre2/releases/download/pcre2-10.42/pcre2-10.42.tar.gz',
  },
  cflags: '-DHAVE_CONFIG_H -DPCRE2_CODE_UNIT_WIDTH=8 -DSUPPORT_UNICODE -DHAVE_MEMMOVE -Isrc',
  // As its NON-AUTOTOOLS-BUILD says.
  steps: [
    'cd src && cp config.h.generic config.h && cp pcre2.h.generic pcre2.h && cp pcre2_chartables.c{.dist,}',
    `stage_library pcre2-8 src/pcre2_{${PARTS.join()}}.c`,
    'cp src/pcre2.h "$STAGE/include"',
  ],
} satisfies Recipe;
