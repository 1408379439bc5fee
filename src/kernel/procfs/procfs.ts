/** /proc: what `ps`, `top`, `free` and `uptime` read about the machine. */
import { MILLISECONDS_PER_TICK } from '../abi/structures.ts';
import { realTime } from '../clock.ts';
import type { Directory } from '../fs/directory.ts';
import type { Inode } from '../fs/inode.ts';
import { ROOT } from '../fs/permissions.ts';
import type { Volume } from '../fs/volume.ts';
import { IDENTITY } from '../identity.ts';
import type { Kernel } from '../kernel.ts';
import { LIMITS } from '../limits.ts';
import type { Process } from '../process/process.ts';
import { PTS_MAJOR } from '../tty/terminal.ts';
import { lazyEntries, LiveDirectory, LiveLink, reportFile } from './nodes.ts';
import { processDirectory } from './process-directory.ts';

const MOUNTS = '/dev/root / tmpfs rw,relatime 0 0\ndevtmpfs /dev devtmpfs rw 0 0\nproc /proc proc rw 0 0\n';

function statistics({ scheduler, table, uptime }: Kernel): string {
  const [busy, idle] = [scheduler.busyTime, uptime - scheduler.busyTime].map((time) =>
    Math.floor(time / MILLISECONDS_PER_TICK),
  );
  const times = `${busy} 0 0 ${idle} 0 0 0 0 0 0`;
  const bootTime = Math.round((realTime() - uptime) / 1000);
  return `cpu  ${times}\ncpu0 ${times}\nintr 0\nctxt 0\nbtime ${bootTime}\nprocesses ${table.created}\nprocs_running ${scheduler.runnable + 1}\nprocs_blocked 0\n`;
}

function memoryInformation({ memory }: Kernel): string {
  const sizes = {
    MemTotal: LIMITS.memory,
    MemFree: memory.free,
    MemAvailable: memory.free,
    Buffers: 0,
    Cached: 0,
    SwapCached: 0,
    SwapTotal: 0,
    SwapFree: 0,
    Shmem: 0,
    SReclaimable: 0,
  };
  return Object.entries(sizes)
    .map(([name, bytes]) => `${`${name}:`.padEnd(16)}${String(Math.floor(bytes / 1024)).padStart(8)} kB\n`)
    .join('');
}

export function createProcfs(kernel: Kernel, volume: Volume): Directory {
  const { table, scheduler } = kernel;
  volume.hasFixedModes = true;
  const file = (generate: () => string) => (): Inode => reportFile(volume, ROOT, generate);
  const directory = (makers: Record<string, () => Inode>) => (): Inode =>
    new LiveDirectory(volume, ROOT, lazyEntries(makers));
  const seconds = (time: number): string => (time / 1000).toFixed(2);
  const fixed = lazyEntries({
    self: () => new LiveLink(volume, ROOT, (caller) => String(caller.pid)),
    cpuinfo: file(() => 'processor\t: 0\nmodel name\t: WebAssembly\n\n'),
    loadavg: file(
      () =>
        `${kernel.load
          .read()
          .map((load) => load.toFixed(2))
          .join(' ')} ${scheduler.runnable + 1}/${table.size} ${table.lastPid}\n`,
    ),
    meminfo: file(() => memoryInformation(kernel)),
    mounts: file(() => MOUNTS),
    stat: file(() => statistics(kernel)),
    uptime: file(() => `${seconds(kernel.uptime)} ${seconds(kernel.uptime - scheduler.busyTime)}\n`),
    version: file(() => `${IDENTITY.system} version ${IDENTITY.release} ${IDENTITY.version}\n`),
    tty: directory({ drivers: file(() => `pty_slave            /dev/pts      ${PTS_MAJOR} 0-1048575 pty:slave\n`) }),
    sys: directory({
      kernel: directory({
        hostname: file(() => `${kernel.hostname}\n`),
        osrelease: file(() => `${IDENTITY.release}\n`),
        ostype: file(() => `${IDENTITY.system}\n`),
        pid_max: file(() => `${LIMITS.highestPid + 1}\n`),
      }),
    }),
  });

  const directories = new WeakMap<Process, Directory>();
  return new LiveDirectory(volume, ROOT, {
    names: () => [
      ...fixed.names(),
      ...table
        .all()
        .map(({ pid }) => pid)
        .sort((a, b) => a - b)
        .map(String),
    ],
    find(name) {
      const process = /^[1-9]\d*$/.test(name) && table.get(Number(name));
      if (!process) return fixed.find(name);
      if (!directories.has(process)) directories.set(process, processDirectory(volume, process, MOUNTS));
      return directories.get(process);
    },
  });
}
