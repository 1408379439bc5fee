/** What a process runs, as `ps` and /proc show it. */
import type { Location } from '../fs/resolve.ts';
import { decode, encode } from '../../base/text.ts';

const NAME_BYTES = 15;

export interface Command {
  readonly name: string;
  readonly argv: readonly string[];
  readonly environment: readonly string[];
  readonly executable?: Location;
}

export type Environment = Readonly<Record<string, string>>;

/** The name that `ps` shows. */
export function processName(name: string): string {
  return decode(encode(name).subarray(0, NAME_BYTES));
}

export function environmentEntries(env: Environment): string[] {
  return Object.entries(env).map(([name, value]) => `${name}=${value}`);
}
