/** The texts of /proc/PID/stat, statm and status, in the formats of proc(5). */
import { BLOCK_SIZE } from '../abi/files.ts';
import { Signal, type SignalSet, signalSet } from '../abi/signals.ts';
import { MILLISECONDS_PER_TICK } from '../abi/structures.ts';
import type { Process, ProcessState } from '../process/process.ts';
import { STACK_BYTES } from '../process/resources.ts';
import type { Effect } from '../process/signal-state.ts';

const STATE_LETTERS: Record<ProcessState, string> = { running: 'R', sleeping: 'S', stopped: 'T', zombie: 'Z' };
const STAT_FIELDS = 52;
const BASE_PRIORITY = 20;

const ticks = (milliseconds: number): number => Math.floor(milliseconds / MILLISECONDS_PER_TICK);
const pages = (bytes: number): number => Math.ceil(bytes / BLOCK_SIZE);
const residentBytes = (process: Process): number => process.thread?.memorySize ?? 0;
const virtualBytes = (process: Process): number => (process.thread ? residentBytes(process) + STACK_BYTES : 0);

function signalsWith({ signals }: Process, effect: Effect): SignalSet {
  return signalSet([...signals.actions.keys()].filter((signal) => signals.effect(signal) === effect));
}

export function statLine(process: Process): string {
  const { session, signals } = process;
  /** By the numbers that proc(5) gives them. The others are zero. */
  const fields: Record<number, number | string> = {
    1: process.pid,
    2: `(${process.command.name})`,
    3: STATE_LETTERS[process.state],
    4: process.parent?.pid ?? 0,
    5: process.group.id,
    6: session.id,
    7: session.terminal?.device.rdev ?? 0,
    8: session.terminal?.foregroundGroup ?? -1,
    14: ticks(process.cpuTime),
    16: ticks(process.childrenCpuTime),
    18: BASE_PRIORITY + process.nice,
    19: process.nice,
    20: 1,
    22: ticks(process.startedAt - process.kernel.table.init.startedAt),
    23: virtualBytes(process),
    24: pages(residentBytes(process)),
    31: signalSet(signals.pending.keys()).low >>> 0,
    32: signals.mask.low >>> 0,
    33: signalsWith(process, 'ignore').low >>> 0,
    34: signalsWith(process, 'handle').low >>> 0,
    38: Signal.CHLD,
  };
  return `${Array.from({ length: STAT_FIELDS }, (_, i) => fields[i + 1] ?? 0).join(' ')}\n`;
}

export function memoryLine(process: Process): string {
  const resident = pages(residentBytes(process));
  return `${pages(virtualBytes(process))} ${resident} 0 0 0 ${resident} 0\n`;
}

export function statusText(process: Process): string {
  const { user, signals, state } = process;
  const hex = ({ low, high }: SignalSet): string =>
    [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
  const kilobytes = (bytes: number): string => `${String(Math.ceil(bytes / 1024)).padStart(8)} kB`;
  const fourTimes = (id: number): string => Array(4).fill(id).join('\t');
  return Object.entries({
    Name: process.command.name,
    Umask: process.umask.toString(8).padStart(4, '0'),
    State: `${STATE_LETTERS[state]} (${state})`,
    Tgid: process.pid,
    Pid: process.pid,
    PPid: process.parent?.pid ?? 0,
    Uid: fourTimes(user.uid),
    Gid: fourTimes(user.gid),
    Groups: user.groups.map((gid) => `${gid} `).join(''),
    VmSize: kilobytes(virtualBytes(process)),
    VmRSS: kilobytes(residentBytes(process)),
    Threads: 1,
    SigPnd: hex(signalSet([])),
    ShdPnd: hex(signalSet(signals.pending.keys())),
    SigBlk: hex(signals.mask),
    SigIgn: hex(signalsWith(process, 'ignore')),
    SigCgt: hex(signalsWith(process, 'handle')),
  })
    .map(([name, value]) => `${name}:\t${value}\n`)
    .join('');
}
