import type { Recipe } from '../../build/recipe.ts';

const WITHOUT = 'CURL EXPAT OPENSSL GETTEXT PERL PYTHON TCLTK PTHREADS MMAP UNIX_SOCKETS'.split(' ');
const WITH = 'ALLOCA_H PATHS_H DEV_TTY CLOCK_GETTIME GETDELIM'.split(' ');
const SETTINGS = [
  ...WITHOUT.map((name) => `NO_${name}=1`),
  ...WITH.map((name) => `HAVE_${name}=1`),
  'FREAD_READS_DIRECTORIES=1',
  'USE_LIBPCRE2=1',
  'CSPRNG_METHOD=getrandom',
  'COMPUTE_HEADER_DEPENDENCIES=no',
  // A commit may be in any encoding.
  'LDFLAGS=-liconv-whole',
  'prefix=/usr',
  'gitexecdir=/usr/lib/git-core',
  'DEFAULT_PAGER=pager',
  'DEFAULT_EDITOR=editor',
];
const SCRIPTS = `bisect difftool--helper filter-branch merge-octopus merge-one-file merge-resolve mergetool
  mergetool--lib request-pull sh-i18n sh-setup submodule`
  .split(/\s+/)
  .map((name) => `git-${name}`);

export default {
  version: '2.39.5',
  licence: 'GPL-2.0-only',
  licenceFile: 'COPYING',
  homepage: 'https://git-scm.com/',
  debianSource: 'git=1:2.39.5-0+deb12u3',
  upstream: {
    file: 'git_2.39.5.orig.tar.xz',
    sha256: 'c58da92c378df4a986ca33266897a7397e86c22ee266a284d8c2432c39066b59',
    url: 'https://www.kernel.org/pub/software/scm/git/git-2.39.5.tar.xz',
  },
  debian: {
    file: 'git_2.39.5-0+deb12u3.debian.tar.xz',
    sha256: 'b19cbf9a483a6625d924119ebe99f997acfe83616906d33d2079ca3d7d668d22',
  },
  needs: ['musl', 'zlib', 'pcre2'],
  // The C library's regexec has this flag of GNU's, which musl's header does not name.
  cflags: '-DREG_STARTEND=4',
  steps: [
    `printf '%s\\n' ${SETTINGS.map((setting) => `'${setting}'`).join(' ')} "CFLAGS=$CFLAGS" >config.mak`,
    `make uname_S=wasm CC="$CC" AR="$AR" git ${SCRIPTS.join(' ')}`,
    `mkdir -p git-core && cp ${SCRIPTS.join(' ')} git-core`,
    'make -C templates SHELL_PATH=/bin/sh PERL_PATH=/usr/bin/perl',
  ],
  castsFunctions: true,
  programs: { git: ['git', 'git-receive-pack', 'git-upload-archive', 'git-upload-pack'] },
  files: {
    '/usr/lib/git-core': 'git-core',
    '/usr/lib/git-core/git-sh-prompt': 'contrib/completion/git-prompt.sh',
    '/usr/share/git-core/templates': 'templates/blt',
    '/usr/share/bash-completion/completions/git': 'contrib/completion/git-completion.bash',
  },
  symlinks: {
    '/usr/lib/git-core/git': '../../bin/git',
    // Git's own is a copy of this program.
    '/usr/lib/git-core/git-sh-i18n--envsubst': '../../bin/envsubst',
  },
} satisfies Recipe;
