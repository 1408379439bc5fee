/** `ioctl`, nearly all of which is about terminals. */
import { EBADF, EINVAL, EIO, ENOTTY, EPERM, ESRCH } from '../abi/errno.ts';
import { Open } from '../abi/files.ts';
import { Signal } from '../abi/signals.ts';
import { TERMIOS, WINSIZE } from '../abi/structures.ts';
import { CONTROL_CHARACTERS } from '../abi/termios.ts';
import { TerminalFile } from '../tty/terminal-file.ts';
import type { Terminal } from '../tty/terminal.ts';
import type { Call, Handlers } from './handler.ts';

const Request = {
  TCGETS: 0x5401,
  TCSETS: 0x5402,
  TCSETSW: 0x5403,
  TCSETSF: 0x5404,
  TCSBRK: 0x5409,
  TCXONC: 0x540a,
  TCFLSH: 0x540b,
  TIOCGPGRP: 0x540f,
  TIOCSPGRP: 0x5410,
  TIOCGWINSZ: 0x5413,
  TIOCSWINSZ: 0x5414,
  FIONREAD: 0x541b,
  FIONBIO: 0x5421,
  TIOCGSID: 0x5429,
};
const [TCOOFF, TCOON] = [0, 1];
const TCOFLUSH = 1;

type TerminalRequest = (call: Call, terminal: Terminal, argument: number) => number;

const setAttributes: TerminalRequest = ({ memory }, terminal, address) => {
  const characters = memory.range(address + TERMIOS.size, CONTROL_CHARACTERS).slice();
  terminal.discipline.settings = { ...TERMIOS.read(memory, address), characters };
  terminal.queue.wakeAll();
  return 0;
};

/** Only for the caller's controlling terminal. */
const reportNumber =
  (number: (terminal: Terminal) => number): TerminalRequest =>
  ({ process, memory }, terminal, address) => {
    if (process.session.terminal !== terminal) return -ENOTTY;
    memory.setInt(address, number(terminal));
    return 0;
  };

const OPEN_TO_ALL: Record<number, TerminalRequest> = {
  [Request.TCGETS]({ memory }, { discipline: { settings } }, address) {
    const { characters, ...flags } = settings;
    TERMIOS.write(memory, address, flags);
    memory.bytes.set(characters, address + TERMIOS.size);
    return 0;
  },
  [Request.TIOCGWINSZ]({ memory }, { size }, address) {
    WINSIZE.write(memory, address, size);
    return 0;
  },
  [Request.TIOCSWINSZ]({ memory }, terminal, address) {
    const { rows, columns } = WINSIZE.read(memory, address);
    terminal.resize({ rows, columns });
    return 0;
  },
  [Request.TIOCGPGRP]: reportNumber((terminal) => terminal.foregroundGroup),
  [Request.TIOCGSID]: reportNumber((terminal) => terminal.leader?.pid ?? 0),
};

const FOR_THE_FOREGROUND: Record<number, TerminalRequest> = {
  [Request.TCSETS]: setAttributes,
  [Request.TCSETSW]: setAttributes,
  [Request.TCSETSF](call, terminal, address) {
    terminal.discipline.discardInput();
    return setAttributes(call, terminal, address);
  },
  // Output leaves as it is written, so there is never any to wait for.
  [Request.TCSBRK]: () => 0,
  [Request.TCFLSH](_, terminal, which) {
    if (which !== TCOFLUSH) terminal.discipline.discardInput();
    return 0;
  },
  [Request.TCXONC](_, terminal, action) {
    if (action === TCOOFF || action === TCOON) terminal.discipline.outputHeld = action === TCOOFF;
    terminal.queue.wakeAll();
    return 0;
  },
  [Request.TIOCSPGRP]({ process, memory }, terminal, address) {
    if (process.session.terminal !== terminal) return -ENOTTY;
    const id = memory.int(address);
    const group = process.kernel.table.group(id);
    if (!group) return id < 0 ? -EINVAL : -ESRCH;
    if (group.session !== process.session) return -EPERM;
    terminal.foreground = group;
    terminal.queue.wakeAll();
    process.kernel.events.emit('processes');
    return 0;
  },
};

export const ioctlCalls = {
  ioctl(call, fd, request, argument) {
    const { process, memory } = call;
    const file = process.descriptors.get(fd);
    if (!file) return -EBADF;
    if (request === Request.FIONREAD) {
      memory.setInt(argument, file.available);
      return 0;
    }
    if (request === Request.FIONBIO) {
      file.flags = (file.flags & ~Open.NONBLOCK) | (memory.int(argument) ? Open.NONBLOCK : 0);
      return 0;
    }
    if (!(file instanceof TerminalFile)) return -ENOTTY;
    if (file.hungUp) return -EIO;
    const restricted = FOR_THE_FOREGROUND[request];
    if (restricted) return file.checkForeground(process, Signal.TTOU) || restricted(call, file.terminal, argument);
    return OPEN_TO_ALL[request]?.(call, file.terminal, argument) ?? -ENOTTY;
  },
} satisfies Handlers;
