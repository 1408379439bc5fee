import type { Recipe } from '../../build/recipe.ts';

const TERMINALS = ['xterm-256color', 'xterm', 'screen', 'screen-256color', 'tmux-256color', 'linux', 'vt100', 'dumb'];

export default {
  version: '6.4',
  licence: 'X11',
  licenceFile: 'COPYING',
  homepage: 'https://invisible-island.net/ncurses/',
  debianSource: 'ncurses=6.4-4',
  upstream: {
    file: 'ncurses_6.4.orig.tar.gz',
    sha256: '6931283d9ac87c5073f30b6290c4c75f21632bb4fc3603ac8100812bed248159',
    url: 'https://ftp.gnu.org/gnu/ncurses/ncurses-6.4.tar.gz',
  },
  debian: {
    file: 'ncurses_6.4-4.debian.tar.xz',
    sha256: '97218f48c32e375121d33ebc8a0f53afadb776ddace9003f032970749a33677d',
  },
  configure: [
    '--enable-widec',
    '--enable-const',
    '--enable-overwrite',
    '--disable-termcap',
    '--disable-db-install',
    '--disable-stripping',
    '--without-ada',
    '--without-cxx',
    '--without-cxx-binding',
    '--without-debug',
    '--without-dlsym',
    '--without-gpm',
    '--without-manpages',
    '--without-pkg-config',
    '--without-tests',
    '--with-default-terminfo-dir=/usr/share/terminfo',
    '--with-xterm-kbs=del',
    'cf_cv_working_poll=yes',
    'cf_cv_func_nanosleep=yes',
    'cf_cv_func_mkstemp=yes',
    'cf_cv_wcwidth_graphics=yes',
  ],
  steps: [
    'make -C include',
    'make -C ncurses libs',
    'make -C progs clear tput tset',
    `mkdir -p "$STAGE"/{include,lib}
 cp include/{curses,ncurses_dll,term,termcap,unctrl}.h "$STAGE/include"
 mkdir -p "$STAGE/include/ncursesw"
 for name in ncurses.h ncursesw/ncurses.h; do echo '#include <curses.h>' >"$STAGE/include/$name"; done
 for name in ncursesw ncurses tinfo; do cp lib/libncursesw.a "$STAGE/lib/lib$name.a"; done`,
    // tic's folders are named differently on file systems that ignore case.
    `tic -x -e ${TERMINALS.join()} -o compiled misc/terminfo.src
 for name in ${TERMINALS.join(' ')}; do mkdir -p terminfo/\${name:0:1} && cp compiled/*/$name terminfo/\${name:0:1}; done`,
    `for page in clear tput tset; do
   sed -e 's/@CLEAR@/clear/g; s/@RESET@/reset/g; s/@TABS@/tabs/g; s/@TPUT@/tput/g; s/@TSET@/tset/g' \\
     -e 's|@DATADIR@|/usr/share|g; s|@TERMINFO@|/usr/share/terminfo|g' \\
     -e 's/@NCURSES_MAJOR@/6/; s/@NCURSES_MINOR@/4/; s/@NCURSES_PATCH@/20221231/' man/$page.1 >$page.1
 done`,
  ],
  programs: { 'progs/clear': ['clear'], 'progs/tput': ['tput'], 'progs/tset': ['tset', 'reset'] },
  files: { '/usr/share/terminfo': 'terminfo' },
  manuals: { 'clear.1': ['clear.1'], 'tput.1': ['tput.1'], 'tset.1': ['tset.1', 'reset.1'] },
} satisfies Recipe;
