/** What a pack may need and never get here: a program that is not installed, root, or a network. */
import { say } from '../base/words.ts';

/** No program has these names. */
const ROOT = '/root';
export const NETWORK = '/network';

export const SUPERUSERS = ['sudo', 'su', 'doas', 'pkexec'];
const NETWORK_PROGRAMS = 'curl wget ssh scp sftp ftp telnet ping nc netcat dig nslookup traceroute'.split(' ');

/** Without a directory of the system's programs. Any other path stays as it is. */
export function programName(path: string): string {
  return path.replace(/^(\/usr)?(\/local)?\/s?bin\//, '');
}

/** Installing `curl` would not help. */
export function needOf(program: string): string {
  return SUPERUSERS.includes(program) ? ROOT : NETWORK_PROGRAMS.includes(program) ? NETWORK : program;
}

export function describeNeed(need: string): string {
  // Translators: these two follow "needs".
  return need === ROOT ? say('root access') : need === NETWORK ? say('a network') : need;
}
