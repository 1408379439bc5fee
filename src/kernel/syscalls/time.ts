/** Clocks, sleeping and timers. */
import { EAGAIN, EINTR, EINVAL } from '../abi/errno.ts';
import { Cause, Signal } from '../abi/signals.ts';
import { ITIMERSPEC, ITIMERVAL, MILLISECONDS_PER_TICK, RUSAGE, SIGEVENT, TIMES, TIMESPEC } from '../abi/structures.ts';
import { monotonicTime, realTime } from '../clock.ts';
import { LIMITS } from '../limits.ts';
import { Alarm, INTERVAL_TIMER } from '../process/alarm.ts';
import type { Process } from '../process/process.ts';
import { type Outcome, waitOn } from '../sched/wait.ts';
import type { Call, Handlers } from './handler.ts';

const Clock = { REALTIME: 0, PROCESS_CPU: 2, THREAD_CPU: 3, REALTIME_COARSE: 5, LAST: 7 };
const ABSOLUTE = 1;
const ITIMER_REAL = 0;
const NOTIFY_NONE = 1;
const RUSAGE_CHILDREN = -1;
const RESOLUTION = 0.001;

function cpuTime(process: Process): number {
  return process.cpuTime + process.kernel.scheduler.sliceTime;
}

function readClock(process: Process, clock: number): number {
  if (clock === Clock.REALTIME || clock === Clock.REALTIME_COARSE) return realTime();
  return clock === Clock.PROCESS_CPU || clock === Clock.THREAD_CPU ? cpuTime(process) : process.kernel.uptime;
}

/** For a timeout given as a `struct timespec`, where null means none. */
export function deadlineAt({ memory }: Call, address: number): number {
  return address ? monotonicTime() + TIMESPEC.read(memory, address).time : Infinity;
}

function intervalTimer(process: Process): Alarm {
  const alarm = process.alarms.get(INTERVAL_TIMER) ?? new Alarm(process, Signal.ALRM);
  process.alarms.set(INTERVAL_TIMER, alarm);
  return alarm;
}

/** A timer's number holds the clock that it was created on. */
const CLOCKS = Clock.LAST + 1;

export const timeCalls = {
  clock_gettime({ process, memory }, clock, address) {
    if (clock < 0 || clock > Clock.LAST) return -EINVAL;
    TIMESPEC.write(memory, address, { time: readClock(process, clock) });
    return 0;
  },
  clock_getres({ memory }, _clock, address) {
    TIMESPEC.write(memory, address, { time: RESOLUTION });
    return 0;
  },
  clock_nanosleep(call, clock, flags, request, remainder) {
    const deadline = deadlineAt(call, request) - (flags & ABSOLUTE ? readClock(call.process, clock) : 0);
    const interrupted = (): number => {
      if (!(flags & ABSOLUTE))
        TIMESPEC.write(call.memory, remainder, { time: Math.max(0, deadline - monotonicTime()) });
      return -EINTR;
    };
    const check = (): Outcome => (monotonicTime() >= deadline ? 0 : waitOn([], check, deadline, interrupted));
    return check();
  },
  getitimer({ process, memory }, which, address) {
    if (which !== ITIMER_REAL) return -EINVAL;
    ITIMERVAL.write(memory, address, intervalTimer(process).setting);
    return 0;
  },
  setitimer({ process, memory }, which, setting, previous) {
    if (which !== ITIMER_REAL) return -EINVAL;
    const [alarm, wanted] = [intervalTimer(process), ITIMERVAL.read(memory, setting)];
    ITIMERVAL.write(memory, previous, alarm.setting);
    alarm.set(wanted);
    return 0;
  },
  timer_create({ process, memory }, clock, eventAddress, idAddress) {
    if (clock < 0 || clock > Clock.LAST) return -EINVAL;
    if (process.alarms.size >= LIMITS.timers) return -EAGAIN;
    const { signal, notify } = eventAddress ? SIGEVENT.read(memory, eventAddress) : { signal: Signal.ALRM, notify: 0 };
    let id = clock;
    while (process.alarms.has(id)) id += CLOCKS;
    process.alarms.set(id, new Alarm(process, notify === NOTIFY_NONE ? 0 : signal, Cause.TIMER));
    memory.setInt(idAddress, id);
    return 0;
  },
  timer_gettime({ process, memory }, id, address) {
    const alarm = process.alarms.get(id);
    if (alarm) ITIMERSPEC.write(memory, address, alarm.setting);
    return alarm ? 0 : -EINVAL;
  },
  timer_settime({ process, memory }, id, flags, setting, previous) {
    const alarm = process.alarms.get(id);
    if (!alarm) return -EINVAL;
    const { remaining, interval } = ITIMERSPEC.read(memory, setting);
    ITIMERSPEC.write(memory, previous, alarm.setting);
    const isAbsolute = flags & ABSOLUTE && remaining;
    alarm.set({
      remaining: isAbsolute ? Math.max(RESOLUTION, remaining - readClock(process, id % CLOCKS)) : remaining,
      interval,
    });
    return 0;
  },
  timer_delete({ process }, id) {
    process.alarms.get(id)?.cancel();
    return process.alarms.delete(id) ? 0 : -EINVAL;
  },
  times({ process, memory }, address) {
    TIMES.write(memory, address, {
      user: cpuTime(process) / MILLISECONDS_PER_TICK,
      childrenUser: process.childrenCpuTime / MILLISECONDS_PER_TICK,
    });
    return Math.floor(process.kernel.uptime / MILLISECONDS_PER_TICK);
  },
  getrusage({ process, memory }, who, address) {
    RUSAGE.write(memory, address, { user: who === RUSAGE_CHILDREN ? process.childrenCpuTime : cpuTime(process) });
    return 0;
  },
} satisfies Handlers;
