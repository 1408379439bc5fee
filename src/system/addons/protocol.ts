/**
 * An add-on runs on other threads than the kernel, and a process of the kernel acts for it. The threads make calls,
 * and sleep until that process has written the answer in memory that they share.
 */
import { decode, encode } from '../../base/text.ts';
import type { Speech } from '../../base/words.ts';

export type Source =
  | { readonly type: 'module' | 'package'; readonly bytes: Uint8Array }
  | { readonly type: 'registry'; readonly specifier: string };

export interface Job {
  readonly type: 'job';
  readonly source: Source;
  /** What the program was called by. It chooses among a package's commands. */
  readonly name: string;
  /** Whether a package without a command of that name is an error, and not a reason to run its main one. */
  readonly nameIsExact: boolean;
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly cwd: string;
  /** Those of the machine's top directories that the program sees. A mount's number is its place in this list. */
  readonly mounts: readonly string[];
  /** Whether descriptors 0, 1 and 2 are terminals. */
  readonly terminals: readonly boolean[];
  readonly speech: Speech;
}

/** For the SDK's own standard input. It is empty at the end. */
export interface Input {
  readonly type: 'input';
  readonly bytes: Uint8Array;
}

export interface Entry {
  readonly kind: 'file' | 'directory';
  readonly size: number;
}

type OpenFlags = [read: boolean, write: boolean, create: boolean, exclusive: boolean, empty: boolean, append: boolean];

/** The SDK's own calls on a mounted directory, with paths made absolute. Handles 0 to 2 are the standard streams. */
export interface FileCalls {
  stat(path: string): Entry;
  readDir(path: string): (Entry & { name: string })[];
  open(path: string, ...flags: OpenFlags): number;
  mkdir(path: string): void;
  remove(path: string): void;
  rename(from: string, to: string): void;
  read(handle: number, offset: number, length: number): Uint8Array;
  write(handle: number, offset: number, bytes: Uint8Array): number;
  setLen(handle: number, size: number): void;
  close(handle: number): void;
}

/** What the SDK never asks of a mounted directory. */
export interface NameCalls {
  symlink(target: string, path: string): void;
  link(from: string, to: string): void;
  readlink(path: string): string;
  /** In milliseconds. Null leaves a time as it is. `follow` is about a symbolic link in the last step. */
  setTimes(path: string, follow: boolean, accessed: number | null, modified: number | null): void;
}

export interface Download {
  readonly url: string;
  readonly method: string;
  readonly headers: [string, string][];
  readonly body: string;
}

export interface Calls extends FileCalls, NameCalls {
  download(request: Download): Uint8Array;
  /** The package is whole: nothing more is downloaded. */
  loaded(): void;
  /** A module is about to run. Gives whether it is the program's first. */
  starting(): boolean;
  refuse(reason: string): never;
  /** The module wants an import that it cannot have. */
  lack(name: string): never;
  /** Asks for some `Input`, without waiting for it. */
  feed(length: number): void;
  /** The whole path for one that may have lost its leading slash. */
  locate(path: string): string;
}

export type Call = <Name extends keyof Calls>(name: Name, ...args: Parameters<Calls[Name]>) => ReturnType<Calls[Name]>;

export type Report =
  | { readonly type: 'call'; readonly name: keyof Calls; readonly args: unknown[]; readonly reply: SharedArrayBuffer }
  | { readonly type: 'rest'; readonly ticket: number; readonly reply: SharedArrayBuffer }
  | { readonly type: 'exited'; readonly status: number }
  | { readonly type: 'failed'; readonly message: string };

/** An answer is a header of these words, then its bytes. */
const Word = { KIND: 0, LENGTH: 1, TICKET: 2 } as const;
const HEADER_BYTES = 16;
/** One that is too long is left out, and has a ticket to claim it with when there is room. */
const Kind = { PENDING: 0, BYTES: 1, JSON: 2, TOO_LONG: 3 } as const;
const USUAL_REPLY_BYTES = 64 * 1024;

/** `code` is the name of an error number, as the SDK expects. */
type Answer = { readonly value: unknown } | { readonly code: string };

export function createCaller(post: (report: Report) => void): Call {
  const usual = new SharedArrayBuffer(HEADER_BYTES + USUAL_REPLY_BYTES);
  const exchange = (report: Extract<Report, { reply: unknown }>): unknown => {
    const header = new Int32Array(report.reply, 0, HEADER_BYTES / Int32Array.BYTES_PER_ELEMENT);
    Atomics.store(header, Word.KIND, Kind.PENDING);
    post(report);
    while (Atomics.load(header, Word.KIND) === Kind.PENDING) Atomics.wait(header, Word.KIND, Kind.PENDING);
    const [kind, length = 0, ticket = 0] = header;
    if (kind === Kind.TOO_LONG) {
      return exchange({ type: 'rest', ticket, reply: new SharedArrayBuffer(HEADER_BYTES + length) });
    }
    const bytes = new Uint8Array(report.reply, HEADER_BYTES, length).slice();
    if (kind === Kind.BYTES) return bytes;
    const answer: { value?: unknown; code?: string } = JSON.parse(decode(bytes));
    if (answer.code) throw Object.assign(new Error(answer.code), answer);
    return answer.value;
  };
  return ((name, ...args) => exchange({ type: 'call', name, args, reply: usual })) as Call;
}

/** The process's end of the calls. */
export class Answerer {
  private readonly tooLong = new Map<number, Answer>();
  private tickets = 0;

  answer(reply: SharedArrayBuffer, answer: Answer): void {
    const raw = 'value' in answer && answer.value instanceof Uint8Array ? answer.value : undefined;
    const bytes = raw ?? encode(JSON.stringify(answer));
    const header = new Int32Array(reply, 0, HEADER_BYTES / Int32Array.BYTES_PER_ELEMENT);
    const fits = HEADER_BYTES + bytes.length <= reply.byteLength;
    if (fits) new Uint8Array(reply, HEADER_BYTES).set(bytes);
    else this.tooLong.set((header[Word.TICKET] = ++this.tickets), answer);
    header[Word.LENGTH] = bytes.length;
    Atomics.store(header, Word.KIND, !fits ? Kind.TOO_LONG : raw ? Kind.BYTES : Kind.JSON);
    Atomics.notify(header, Word.KIND);
  }

  answerAgain(reply: SharedArrayBuffer, ticket: number): void {
    this.answer(reply, this.tooLong.get(ticket) ?? { code: 'EIO' });
    this.tooLong.delete(ticket);
  }
}

/** Why an add-on cannot go on, worded for the player. */
export class AddonError extends Error {}
