/** How a game is set up: by the command line's flags, or by a teacher's link. */

export const MODES = ['anonymous', 'passport', 'debug'] as const;
export type Mode = (typeof MODES)[number];

export interface Passport {
  readonly name: string;
  readonly email?: string;
}

/** PBKDF2 with SHA-256, as `hashPassword` makes it. `hash` is in hexadecimal. */
export interface PasswordHash {
  readonly salt: string;
  readonly iterations: number;
  readonly hash: string;
}

/** How far the player has come on another computer. Missions are named by identity. */
export interface Carried {
  readonly passed: readonly string[];
  readonly skipped: readonly string[];
  readonly current: string | undefined;
}

export interface GameOptions {
  /** Lines of an index file, relative to the pack. By default, the pack's own index. */
  readonly entries?: readonly string[];
  /** Without `entries`: the edition of the campaign that a link was made for. By default, today's. */
  readonly campaign?: number;
  /** In order of preference, such as `['fr-CA', 'it']`. A resumed game keeps those it began with. */
  readonly languages?: readonly string[];
  /** By default, anonymous. */
  readonly mode?: Mode;
  /** In passport mode, the game asks for it on the terminal if it is not given. */
  readonly passport?: Passport;
  /** By default, `gsh`. */
  readonly password?: string | PasswordHash;
  /** Whether `gsh skip` and `gsh goto` work without the password. */
  readonly freeSkipping?: boolean;
  /** Whether `gsh skip` alone does, for a player who has no teacher to ask. */
  readonly postponing?: boolean;
  /** Whether a long text of the game's or of a mission's goes through the pager. By default, true. */
  readonly paging?: boolean;
  /** By default, true. */
  readonly hints?: boolean;
  /** Whether a line that went wrong gets advice. By default, true. */
  readonly coach?: boolean;
  /** By default, true. */
  readonly undo?: boolean;
  /** Whether the page may show the X-ray of a line, and git's graph. By default, true. */
  readonly xray?: boolean;
  /** Multiplies the time limits that missions declare. */
  readonly timeFactor?: number;
  /** No frames, art, animations or pager: for screen readers. */
  readonly plain?: boolean;
  /** By default, true. */
  readonly colour?: boolean;
  /** No welcome, and no reminder at the start of each mission. */
  readonly quiet?: boolean;
  /** The page cannot run add-on programs: the missions that need one are cancelled. `lacking` is the browser's part. */
  readonly withoutAddons?: { readonly lacking: readonly string[] };
  /** Without the player's start-up files: see `Game.restartSafely`. */
  readonly safeStart?: boolean;
  /** Reports what each script changes in the shell. */
  readonly verbose?: boolean;
  /** Awaited once progress is in the player's files, before it is shown or announced. */
  readonly autosave?: () => Promise<void>;
  /** The whole game as one file, for `gsh save`. */
  readonly exportGame?: () => Promise<Uint8Array>;
  /** Gives the player a file outside the game, for `gsh save` and `gsh report`. Returns its name there. */
  readonly handOut?: (kind: 'save' | 'report', name: string, bytes: Uint8Array) => string;
  /** Of the list, for reports. */
  readonly title?: string;
  /** For reports too. */
  readonly lesson?: { readonly id: string; readonly edition?: number };
  readonly carried?: Carried;
}
