import type { Recipe } from '../../build/recipe.ts';

/** See notes.c. */
const WRAPPED = [
  'execute_command',
  'expand_words',
  'make_child',
  'do_redirections',
  'set_pipestatus_from_exit',
  'print_cond_command',
  'print_arith_command',
];

export default {
  version: '5.2.15',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.gnu.org/software/bash/',
  debianSource: 'bash=5.2.15-2',
  upstream: {
    file: 'bash_5.2.15.orig.tar.gz',
    sha256: '7a315bc0e9d90713159e4390ec1096a41e4f33cd8cc3d1a749a8e5ad56600f51',
  },
  debian: {
    file: 'bash_5.2.15-2.debian.tar.xz',
    sha256: '998f8ea5b754a734ae7d8306e149c43d713ddfcf49623a036004b729237dbcca',
  },
  essential: true,
  cflags: '-O2',
  configure: [
    '--host=wasm32-unknown-linux-gnu',
    '--without-bash-malloc',
    // Its own small termcap library, so that the first prompt does not wait for ncurses.
    'bash_cv_termcap_lib=gnutermcap',
    'bash_cv_dev_fd=standard',
    'bash_cv_dev_stdin=present',
    'bash_cv_getcwd_malloc=yes',
    'bash_cv_printf_a_format=yes',
    'bash_cv_sys_named_pipes=present',
    'bash_cv_unusable_rtsigs=no',
    'bash_cv_wexitstatus_offset=8',
    // This version has the test backwards: "no" keeps the C library's.
    'bash_cv_func_strtoimax=no',
  ],
  steps: [
    // The script would measure a pipe of the build machine.
    `echo 'echo "#define PIPESIZE 65536"' >builtins/psize.sh`,
    'cp "$RECIPE/notes.c" . && make pathnames.h y.tab.c && make notes.o',
    // Bash's own libbuiltins hides the compiler's.
    `make bash LOCAL_LIBS="notes.o ${WRAPPED.map((name) => `-Wl,--wrap=${name}`).join(' ')} $SYSROOT/lib/libbuiltins.a"`,
    'cp "$RECIPE/termcap" .',
  ],
  castsFunctions: true,
  programs: { bash: ['bash', 'rbash'] },
  files: { '/etc/termcap': 'termcap' },
  manuals: { 'doc/bash.1': ['bash.1', 'rbash.1'], 'doc/builtins.1': ['bash-builtins.7', 'builtins.7'] },
} satisfies Recipe;
