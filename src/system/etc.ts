/** The content of /etc, as far as no package brings it. */
import type { Files } from '../kernel/fs/files.ts';
import { GROUP, PASSWD } from './user.ts';

const OS_RELEASE = `PRETTY_NAME="Shellkeep"
NAME="Shellkeep"
ID=shellkeep
ID_LIKE=debian
`;

const BASHRC = String.raw`# Read by every interactive bash.
PS1='\u@\h:\w\$ '
# The first Tab after git reads its completions. 124 has bash try again with them.
__git_load() { . /usr/share/bash-completion/completions/git && return 124; }
complete -F __git_load git
`;

const PROFILE = `# Read by every login shell.
if [ -n "\${BASH-}" ] && [ -n "\${PS1-}" ]; then . /etc/bash.bashrc; fi
`;

const INPUTRC = String.raw`# Keys for readline, beyond those that it binds by itself.
"\e[1~": beginning-of-line
"\e[4~": end-of-line
"\e[3~": delete-char
"\e[1;5C": forward-word
"\e[1;5D": backward-word
`;

export function writeConfiguration(files: Files, hostname: string): void {
  const contents = {
    passwd: PASSWD,
    group: GROUP,
    hostname: `${hostname}\n`,
    // With a domain name, git guesses an address for a player who has not given one.
    hosts: `127.0.0.1\tlocalhost\n127.0.1.1\t${hostname}.localdomain ${hostname}\n`,
    shells: '/bin/sh\n/bin/bash\n/bin/dash\n',
    'os-release': OS_RELEASE,
    'bash.bashrc': BASHRC,
    profile: PROFILE,
    inputrc: INPUTRC,
  };
  for (const [name, content] of Object.entries(contents)) files.writeFile(`/etc/${name}`, content);
  // No account has a password. The file is the usual example of one that a user may not read.
  files.writeFile('/etc/shadow', PASSWD.replace(/:.*/g, ':*:::::::'), 0o640);
  files.symlink('../proc/self/mounts', '/etc/mtab');
}
