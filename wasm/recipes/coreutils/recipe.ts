import type { Recipe } from '../../build/recipe.ts';

const words = (text: string): string[] => text.split(/\s+/);

/** Every game downloads these before its first prompt. */
const COMMON = words(`[ arch base64 basename cat chgrp chmod chown comm cp cut date dir dirname du echo env false
  fold groups head id link ln ls md5sum mkdir mkfifo mktemp mv paste printenv printf pwd readlink realpath rm rmdir seq
  sha1sum shuf sleep sort stat tail tee test touch tr true tty uname uniq unlink vdir wc whoami yes`);
const RARE = words(`b2sum base32 basenc chroot cksum csplit dd df dircolors expand expr factor fmt hostid install join
  logname mknod nice nl nohup nproc numfmt od pathchk pinky pr ptx sha224sum sha256sum sha384sum sha512sum shred split
  stty sum sync tac timeout truncate tsort unexpand users who`);

/** The makefile writes the binary's list of tools to a header. The linker leaves out what that does not name. */
function linkWith(tools: string[], file: string): string {
  const targets = tools.map((tool) => (tool === 'install' ? 'ginstall' : tool)).join(' ');
  return `rm -f src/coreutils.h src/coreutils-coreutils.o
    make src/coreutils.h single_binary_progs='${targets}'
    make_with_headers src/coreutils
    mv src/coreutils ${file}`;
}

/** A binary holds many tools, and runs the one that its file names. */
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
  steps: ['match_any_bytes lib/fnmatch.c', linkWith(COMMON, 'coreutils'), linkWith(RARE, 'coreutils-rare')],
  multiCall: true,
  programs: { coreutils: COMMON, 'coreutils-rare': RARE },
  manuals: Object.fromEntries(
    [...COMMON, ...RARE]
      .filter((tool) => tool !== '[')
      .map((tool) => [`man/${tool}.1`, tool === 'test' ? ['test.1', '[.1'] : [`${tool}.1`]]),
  ),
} satisfies Recipe;
