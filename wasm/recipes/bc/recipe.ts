import type { Recipe } from '../../build/recipe.ts';

const SOURCES = 'bc,execute,global,load,main,scan,storage,util,warranty';

export default {
  version: '1.07.1',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.gnu.org/software/bc/',
  debianSource: 'bc=1.07.1-3',
  upstream: {
    file: 'bc_1.07.1.orig.tar.gz',
    sha256: '62adfca89b0a1c0164c2cdca59ca210c1d44c3ffc46daf9931cf4942664cb02a',
    url: 'https://ftp.gnu.org/gnu/bc/bc-1.07.1.tar.gz',
  },
  debian: {
    file: 'bc_1.07.1-3.debian.tar.xz',
    sha256: '6df0a810e2f1baad5d54ff93dba7ef1cb168ab5546983156f44dd554850576bc',
  },
  configure: ['--without-readline', 'LEX=:'],
  steps: [
    // The math library is compiled by bc itself, so a first bc is built for this machine, without it.
    `[ -f bc/libmath.done ] || {
  echo '{0}' >bc/libmath.h
  $CC_FOR_BUILD $CFLAGS_FOR_BUILD -I. -Ih -Ibc bc/{${SOURCES}}.c lib/number.c -o first-bc
  ./first-bc -c bc/libmath.b </dev/null | sed -e '$d' -e 's/.*/"&",/' | { echo '{'; cat; echo '0}'; } >bc/libmath.h
  touch bc/libmath.done
}`,
    `FLAGS='-I. -Ih -Ibc' link_program bc/bc bc/{${SOURCES}}.c lib/number.c`,
  ],
  programs: { 'bc/bc': ['bc'] },
  manuals: { 'doc/bc.1': ['bc.1'] },
} satisfies Recipe;
