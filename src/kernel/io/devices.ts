/** The content of /dev, terminals aside. */
import { ENOSPC, ENXIO } from '../abi/errno.ts';
import { deviceNumber, Mode } from '../abi/files.ts';
import { Directory } from '../fs/directory.ts';
import type { Inode } from '../fs/inode.ts';
import { ROOT } from '../fs/permissions.ts';
import { type Driver, SpecialFile } from '../fs/special-file.ts';
import { Symlink } from '../fs/symlink.ts';
import type { Volume } from '../fs/volume.ts';
import { OpenFile } from './open-file.ts';

const MEMORY_MAJOR = 1;
const TTY_MAJOR = 5;
/** The most that `getRandomValues` gives at once. */
const RANDOM_BATCH = 65536;

export function fillRandom(target: Uint8Array): number {
  for (let at = 0; at < target.length; at += RANDOM_BATCH) {
    crypto.getRandomValues(target.subarray(at, at + RANDOM_BATCH) as Uint8Array<ArrayBuffer>);
  }
  return target.length;
}

const fillZero = (target: Uint8Array): number => target.fill(0).length;
const swallow = (bytes: Uint8Array): number => bytes.length;

class MemoryDevice extends OpenFile {
  constructor(
    inode: Inode,
    flags: number,
    override readonly read: (target: Uint8Array) => number,
    override readonly write: (bytes: Uint8Array) => number,
  ) {
    super(inode, flags);
  }

  override seek(): number {
    return 0;
  }
}

/** What is put in /dev/shm takes room on `disk`. */
export function createDevices(volume: Volume, disk: Volume): { dev: Directory; pts: Directory } {
  const dev = new Directory(volume, 0o755, ROOT);
  const addDevice = (name: string, number: number, driver: Driver): void => {
    const device = new SpecialFile(volume, Mode.DEVICE | 0o666, ROOT, driver);
    device.rdev = number;
    dev.add(name, device);
  };
  const memoryDevices = [
    ['null', 3, () => 0, swallow],
    ['zero', 5, fillZero, swallow],
    ['full', 7, fillZero, () => -ENOSPC],
    ['random', 8, fillRandom, swallow],
    ['urandom', 9, fillRandom, swallow],
  ] as const;
  for (const [name, minor, read, write] of memoryDevices) {
    addDevice(name, deviceNumber(MEMORY_MAJOR, minor), (inode, flags) => new MemoryDevice(inode, flags, read, write));
  }
  addDevice(
    'tty',
    deviceNumber(TTY_MAJOR, 0),
    (inode, flags, process) => process.session.terminal?.open(inode, flags) ?? -ENXIO,
  );

  dev.add('fd', new Symlink(volume, '/proc/self/fd', ROOT));
  ['stdin', 'stdout', 'stderr'].forEach((name, fd) => dev.add(name, new Symlink(volume, `/proc/self/fd/${fd}`, ROOT)));
  dev.add('shm', new Directory(disk, Mode.STICKY | 0o777, ROOT));
  const pts = new Directory(volume, 0o755, ROOT);
  dev.add('pts', pts);
  return { dev, pts };
}
