import type { ShellNote } from '../abi/shell-notes.ts';
import type { OpenFile } from '../io/open-file.ts';
import type { Process } from './process.ts';

/** Sees what the shell makes of a line, and the bytes that move. It is called within system calls: it should only take note. */
export interface Probe {
  /** Says whether it wants to hear more. */
  hear(process: Process, note: ShellNote): boolean;
  /** The bytes may be a view of the program's memory. */
  moved(process: Process, fd: number, file: OpenFile, bytes: Uint8Array): void;
}
