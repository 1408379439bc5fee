/** Boots a kernel and installs a small Debian-like system on it. Everything but the player's home belongs to root. */
import { Kernel } from '../kernel/kernel.ts';
import type { AddonHost } from './addons/host.ts';
import { installWasmer } from './addons/wasmer.ts';
import type { ProgramSource } from './catalogue.ts';
import { writeConfiguration } from './etc.ts';
import { installPackages } from './install.ts';
import { installOwnPrograms } from './programs/index.ts';
import { installTimeZones } from './time-zones.ts';
import { PLAYER } from './user.ts';

const HOSTNAME = 'shellkeep';
const SHARED = 0o1777;

export interface MachineOptions {
  /** An IANA name. By default, the host's zone. */
  readonly timeZone?: string;
  /** Without it, add-on programs say that they cannot run. */
  readonly addons?: AddonHost;
}

export function bootMachine(source: ProgramSource, options: MachineOptions = {}): Kernel {
  const kernel = new Kernel(HOSTNAME);
  const files = kernel.files();
  for (const path of ['/etc', '/usr/bin', '/usr/sbin', '/usr/local/bin', PLAYER.home]) files.mkdir(path);
  for (const path of ['/tmp', '/var/tmp']) files.mkdir(path, SHARED);
  files.mkdir('/root', 0o700);
  files.symlink('usr/bin', '/bin');
  files.symlink('usr/sbin', '/sbin');
  files.chown(PLAYER.home, PLAYER.uid, PLAYER.gid);

  installPackages(files, source);
  installOwnPrograms(kernel);
  installWasmer(kernel, options.addons);
  writeConfiguration(files, HOSTNAME);
  installTimeZones(files, options.timeZone);
  return kernel;
}
