/** A terminal's settings, as on Linux. */

export const InputFlag = {
  INLCR: 0o100,
  IGNCR: 0o200,
  ICRNL: 0o400,
  IXON: 0o2000,
  IXANY: 0o4000,
  IUTF8: 0o40000,
} as const;

export const OutputFlag = { OPOST: 0o1, ONLCR: 0o4 } as const;

export const LocalFlag = {
  ISIG: 0o1,
  ICANON: 0o2,
  ECHO: 0o10,
  ECHOE: 0o20,
  ECHOK: 0o40,
  ECHONL: 0o100,
  NOFLSH: 0o200,
  TOSTOP: 0o400,
  ECHOCTL: 0o1000,
  ECHOKE: 0o4000,
  IEXTEN: 0o100000,
} as const;

/** Positions in `Termios.characters`. */
export const Control = {
  INTR: 0,
  QUIT: 1,
  ERASE: 2,
  KILL: 3,
  EOF: 4,
  TIME: 5,
  MIN: 6,
  START: 8,
  STOP: 9,
  SUSP: 10,
  EOL: 11,
  REPRINT: 12,
  DISCARD: 13,
  WERASE: 14,
  LNEXT: 15,
} as const;

export const CONTROL_CHARACTERS = 19;
/** 38400 baud, 8 bits, receiver on. */
const LINE_SETTINGS = 0o277;

export interface Termios {
  readonly input: number;
  readonly output: number;
  readonly control: number;
  readonly local: number;
  readonly characters: Uint8Array;
}

export function defaultTermios(): Termios {
  const keys = {
    INTR: 'C',
    QUIT: '\\',
    ERASE: '?',
    KILL: 'U',
    EOF: 'D',
    START: 'Q',
    STOP: 'S',
    SUSP: 'Z',
    REPRINT: 'R',
    DISCARD: 'O',
    WERASE: 'W',
    LNEXT: 'V',
  };
  const characters = new Uint8Array(CONTROL_CHARACTERS);
  for (const [name, key] of Object.entries(keys))
    characters[Control[name as keyof typeof keys]] = caret(key.charCodeAt(0));
  characters[Control.MIN] = 1;
  const { ISIG, ICANON, ECHO, ECHOE, ECHOK, ECHOCTL, ECHOKE, IEXTEN } = LocalFlag;
  return {
    input: InputFlag.ICRNL | InputFlag.IXON | InputFlag.IUTF8,
    output: OutputFlag.OPOST | OutputFlag.ONLCR,
    control: LINE_SETTINGS,
    local: ISIG | ICANON | ECHO | ECHOE | ECHOK | ECHOCTL | ECHOKE | IEXTEN,
    characters,
  };
}

/** Between a control character and the letter that follows `^` in its name, either way. */
export function caret(byte: number): number {
  return byte ^ 0x40;
}
