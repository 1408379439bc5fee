import type { Recipe } from '../../build/recipe.ts';

const TOOLS = `arch b2sum base32 base64 basename basenc cat chgrp chmod chown chroot cksum comm cp csplit cut date dd df
  dir dircolors dirname du echo env expand expr factor false fmt fold groups head hostid id install join
  link ln logname ls md5sum mkdir mkfifo mknod mktemp mv nice nl nohup nproc numfmt od paste pathchk
  pinky pr printenv printf ptx pwd readlink realpath rm rmdir seq sha1sum sha224sum sha256sum sha384sum
  sha512sum shred shuf sleep sort split stat stty sum sync tac tail tee test timeout touch tr true
  truncate tsort tty uname unexpand uniq unlink users vdir wc who whoami yes`.split(/\s+/);

/** One binary holds all the tools, and runs the one that its file names. */
export default {
  version: '9.1',
  licence: 'GPL-3.0-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://www.gnu.org/software/coreutils/',
  debianSource: 'coreutils=9.1-1',
  upstream: {
    file: 'coreutils_9.1.orig.tar.xz',
    sha256: '61a1f410d78ba7e7f37a5a4f50e6d1320aca33375484a3255eddf17a38580423',
    url: 'https://ftp.gnu.org/gnu/coreutils/coreutils-9.1.tar.xz',
  },
  debian: {
    file: 'coreutils_9.1-1.debian.tar.xz',
    sha256: '45d4ae88d933a7d713ef038943e818a2488e759b6196a409788744cbc6df1832',
  },
  essential: true,
  configure: [
    '--enable-single-binary=symlinks',
    '--enable-install-program=arch',
    // As on Debian, kill and uptime come from procps. stdbuf needs shared libraries, chcon and runcon SELinux.
    '--enable-no-install-program=kill,uptime,stdbuf,chcon,runcon',
    // The kernel has no inotify. Without this, `tail -f` says so each time before it polls.
    'ac_cv_func_inotify_init=no',
    '--without-libgmp',
    '--without-openssl',
    '--without-selinux',
    '--disable-acl',
    '--disable-xattr',
    '--disable-libcap',
    // The single binary would use it to rename its process, which the kernel has already named rightly.
    'ac_cv_func_prctl=no',
  ],
  steps: ['make_with_headers src/coreutils'],
  multiCall: true,
  programs: { 'src/coreutils': ['[', ...TOOLS] },
  manuals: Object.fromEntries(
    TOOLS.map((tool) => [`man/${tool}.1`, tool === 'test' ? ['test.1', '[.1'] : [`${tool}.1`]]),
  ),
} satisfies Recipe;
