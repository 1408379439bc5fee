/** The host's own Linux, as the reference. Commands run in a fresh folder, and never as root. */
import { execFileSync, spawnSync } from 'node:child_process';
import { chownSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './scratch.ts';

const NOBODY = 65534;
const identity = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

export const hostIsLinux = process.platform === 'linux';

export function runOnHost(argv: string[], input = '') {
  const home = join(scratchFolder(), 'home');
  mkdirSync(home);
  if (identity) chownSync(home, identity.uid, identity.gid);
  const env = { PATH: '/usr/bin:/bin', LANG: 'C.UTF-8', TZ: 'UTC', HOME: home };
  // Node gives a child sockets as its streams. `cat` turns them into pipes, as the kernel's processes get.
  const wrapper = `umask 022; set -o pipefail
    { { cat | "$@" 2>&3 3>&- 4>&- | cat >&4; exit "\${PIPESTATUS[1]}"; } 3>&1 | cat >&2; } 4>&1`;
  const result = spawnSync('bash', ['--norc', '-c', wrapper, 'bash', ...argv], {
    cwd: home,
    env,
    input,
    encoding: 'utf8',
    timeout: 60_000,
    ...identity,
  });
  if (result.error) throw result.error;
  return { stdout: result.stdout, stderr: result.stderr, status: result.status };
}

/** The program's path needs no quoting. */
export function compileForHost(cFile: string) {
  const program = join(scratchFolder('shellkeep-probe-'), 'probe');
  execFileSync('cc', ['-w', '-D_GNU_SOURCE', cFile, '-o', program]);
  return program;
}
