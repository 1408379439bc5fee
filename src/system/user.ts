/** The accounts of the machine. */
import type { Credentials } from '../kernel/fs/permissions.ts';
import { TTY_GROUP } from '../kernel/tty/terminal.ts';

const USERS_GROUP = 100;
const NOBODY = 65534;

/** An ordinary user. The second group gives `chgrp` something to change to. */
export const PLAYER = {
  name: 'player',
  uid: 1000,
  gid: 1000,
  groups: [1000, USERS_GROUP],
  home: '/home/player',
} as const satisfies Credentials & { name: string; home: string };

export const PASSWD = `root:x:0:0:root:/root:/bin/bash
nobody:x:${NOBODY}:${NOBODY}:nobody:/nonexistent:/usr/sbin/nologin
${PLAYER.name}:x:${PLAYER.uid}:${PLAYER.gid}:Player:${PLAYER.home}:/bin/bash
`;

export const GROUP = `root:x:0:
tty:x:${TTY_GROUP}:
users:x:${USERS_GROUP}:${PLAYER.name}
nogroup:x:${NOBODY}:
${PLAYER.name}:x:${PLAYER.gid}:
`;

export function loginEnvironment(): Record<string, string> {
  return {
    HOME: PLAYER.home,
    USER: PLAYER.name,
    LOGNAME: PLAYER.name,
    SHELL: '/bin/bash',
    PATH: '/usr/local/bin:/usr/bin:/bin',
    LANG: 'C.UTF-8',
    TERM: 'xterm-256color',
    DISPLAY: ':0',
  };
}
