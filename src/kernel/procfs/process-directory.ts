/** /proc/PID. */
import { Mode } from '../abi/files.ts';
import { Directory } from '../fs/directory.ts';
import type { Inode } from '../fs/inode.ts';
import { type Location, pathOf } from '../fs/resolve.ts';
import type { Volume } from '../fs/volume.ts';
import type { OpenFile } from '../io/open-file.ts';
import type { Process } from '../process/process.ts';
import { lazyEntries, LiveDirectory, LiveLink, reportFile } from './nodes.ts';
import { memoryLine, statLine, statusText } from './process-status.ts';

const DELETED = ' (deleted)';

function directoryName(directory: Directory): string {
  return directory.path() + (directory.removed ? DELETED : '');
}

/** The file may have been renamed since it was found there, or have been found through one of these links. */
function presentPath(found: Location): string {
  const links = found.inode?.links ?? [];
  const link = links.find(({ directory, name }) => directory === found.directory && name === found.name);
  return pathOf(link ?? links[0] ?? found);
}

function fileName({ inode, location }: OpenFile): string {
  if (inode instanceof Directory) return directoryName(inode);
  if (!location || (inode.type === Mode.FIFO && !inode.nlink)) return `pipe:[${inode.ino}]`;
  return presentPath({ ...location, inode }) + (inode.nlink ? '' : DELETED);
}

function nulSeparated(strings: readonly string[]): string {
  return strings.map((text) => `${text}\0`).join('');
}

export function processDirectory(volume: Volume, process: Process, mounts: string): Directory {
  const { user, descriptors } = process;
  const file = (generate: () => string) => (): Inode => reportFile(volume, user, generate);
  const link = (target: () => string, inode: () => Inode | undefined) => (): Inode =>
    new LiveLink(volume, user, target, inode);
  const shared = {
    cmdline: file(() => (process.state === 'zombie' ? '' : nulSeparated(process.command.argv))),
    comm: file(() => `${process.command.name}\n`),
    environ: file(() => nulSeparated(process.command.environment)),
    mounts: file(() => mounts),
    stat: file(() => statLine(process)),
    statm: file(() => memoryLine(process)),
    status: file(() => statusText(process)),
    wchan: file(() => '0'),
    cwd: link(
      () => directoryName(process.cwd),
      () => process.cwd,
    ),
    root: link(
      () => '/',
      () => process.root,
    ),
    exe: link(
      () => (process.command.executable ? presentPath(process.command.executable) : '/sbin/init'),
      () => process.command.executable?.inode,
    ),
    fd: () =>
      new LiveDirectory(volume, user, {
        names: () => descriptors.numbers().map(String),
        find(name) {
          const open = /^(0|[1-9]\d*)$/.test(name) && descriptors.get(Number(name));
          return open
            ? link(
                () => fileName(open),
                () => open.inode,
              )()
            : undefined;
        },
      }),
  };
  const directory = (makers: Record<string, () => Inode>): Directory =>
    new LiveDirectory(volume, user, lazyEntries(makers));
  return directory({ ...shared, task: () => directory({ [process.pid]: () => directory(shared) }) });
}
