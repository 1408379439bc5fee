/** Facts about the machine. */
import { decode } from '../../base/text.ts';
import { EAFNOSUPPORT, ENOTSOCK } from '../abi/errno.ts';
import { SYSINFO, UTSNAME_FIELD } from '../abi/structures.ts';
import { IDENTITY } from '../identity.ts';
import { fillRandom } from '../io/devices.ts';
import { LIMITS } from '../limits.ts';
import type { Handlers } from './handler.ts';

const LOAD_UNIT = 65536;
const ONE_CPU = 1;
const LONGEST_NOTE = 1000;

export const machineCalls = {
  uname({ process, memory }, address) {
    const { system, release, version, machine } = IDENTITY;
    [system, process.kernel.hostname, release, version, machine, '(none)'].forEach((text, i) =>
      memory.setString(address + i * UTSNAME_FIELD, text),
    );
    return 0;
  },
  sysinfo({ process: { kernel }, memory }, address) {
    const [load1 = 0, load5 = 0, load15 = 0] = kernel.load.read().map((load) => load * LOAD_UNIT);
    SYSINFO.write(memory, address, {
      uptime: kernel.uptime / 1000,
      load1,
      load5,
      load15,
      totalMemory: LIMITS.memory,
      freeMemory: kernel.memory.free,
      processes: kernel.table.size,
      unit: 1,
    });
    return 0;
  },
  sched_getaffinity({ memory }, _pid, _size, address) {
    memory.setInt(address, ONE_CPU);
    return 4;
  },
  getrandom: ({ memory }, address, size) => fillRandom(memory.range(address, size)),
  shell_note({ process, memory }, kind, number, address, count) {
    const { probe } = process.kernel;
    const start = memory.bytes.subarray(address, address + (probe && address ? LONGEST_NOTE : 0));
    const end = start.indexOf(0);
    return Number(
      probe?.hear(process, { kind, number, count, text: decode(end < 0 ? start : start.subarray(0, end)) }) ?? 0,
    );
  },
  /** There is no network. */
  socket: () => -EAFNOSUPPORT,
  getpeername: () => -ENOTSOCK,
  /** WebAssembly memory has no pages to protect or give advice on. */
  mprotect: () => 0,
  madvise: () => 0,
} satisfies Handlers;
