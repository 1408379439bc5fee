import type { Recipe } from '../../build/recipe.ts';

const PROGRAMS = {
  'src/ps/pscommand': ['ps'],
  'src/top/top': ['top'],
  'src/pgrep': ['pgrep', 'pkill'],
  'src/free': ['free'],
  'src/kill': ['kill'],
  'src/pidof': ['pidof'],
  'src/pwdx': ['pwdx'],
  'src/uptime': ['uptime'],
  'src/watch': ['watch'],
};

export default {
  version: '4.0.2',
  licence: 'GPL-2.0-or-later AND LGPL-2.1-or-later',
  licenceFile: 'COPYING',
  homepage: 'https://gitlab.com/procps-ng/procps',
  debianSource: 'procps=2:4.0.2-3',
  upstream: {
    file: 'procps_4.0.2.orig.tar.xz',
    sha256: 'ee3fcd2ea6ff94aa43a81ba5cc7912b7c9615acd2911c7a3d3ea081287fdf47a',
  },
  debian: {
    file: 'procps_4.0.2-3.debian.tar.xz',
    sha256: '64d3bd71b6a65f8888c5aa0da0e39b48498787c34eb95babd6ef46c5c5a3a910',
  },
  needs: ['musl', 'ncurses'],
  configure: [
    '--disable-shared',
    '--disable-numa',
    '--disable-modern-top',
    '--disable-harden-flags',
    '--disable-w',
    '--enable-watch8bit',
    '--without-systemd',
    // It insists on a pkg-config, even with the answers below.
    'PKG_CONFIG=true',
    'NCURSES_CFLAGS=-DNCURSES_WIDECHAR',
    'NCURSES_LIBS=-lncursesw',
  ],
  steps: [`make ${Object.keys(PROGRAMS).join(' ')}`],
  programs: PROGRAMS,
  manuals: {
    ...Object.fromEntries(
      ['free', 'kill', 'pidof', 'ps', 'pwdx', 'top', 'uptime', 'watch'].map((name) => [`man/${name}.1`, [`${name}.1`]]),
    ),
    'man/pgrep.1': ['pgrep.1', 'pkill.1'],
  },
} satisfies Recipe;
