/** Reads what a class has handed in: reports, and the zips in which platforms give them out with all else. */
import { configure, type FileEntry, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { concatenate, decode } from '../base/text.ts';
import { defineTexts, textsOf } from '../base/words.ts';
import { LARGEST_REPORT, readReport, ReportError } from './report.ts';
import { type Student, studyReport } from './results.ts';

/** For all that is read at one time. `bytes` holds for each zip, and for all that is unpacked from it. */
const LIMITS = { files: 20_000, bytes: 512 * 1024 * 1024, depth: 4 } as const;
const ZIP_NAME = /\.zip$/i;
/** Inside a zip these are not even unpacked. Some of them are zips themselves. */
const OTHER_WORK = /\.(pdf|docx?|xlsx?|pptx?|od[tsp]|pages|png|jpe?g|gif|heic|webp|mp[34]|mov|webm|jar|epub)$/i;
const HIDDEN = /(^|[/\\])(\.[^/\\]*$|__MACOSX[/\\])/;
/** Moodle names a folder, or the start of a file, after the student. */
const MOODLE_SUBMITTER = /(?:^|[/\\])([^/\\_]+)_\d+_assignsubmission_/;

configure({ useWebWorkers: false });

const zipFaults = defineTexts('submissions', {
  // Translators: these follow the name of a file.
  damaged: 'the zip is incomplete or damaged',
  locked: 'protected by a password',
  empty: 'no report in this zip',
  deep: 'zips inside zips, more than 4 deep',
  large: 'over 512 MiB, packed or unpacked; the rest of this zip was not read',
  many: 'over 20,000 files; this one and those after it were not read',
});

export interface Submission {
  readonly path: string;
  readonly size: number;
  read(): Promise<Uint8Array>;
}

export interface Haul {
  readonly students: Student[];
  /** A path goes on inside its zips. */
  readonly refused: { readonly path: string; readonly reason: string }[];
  /** How many files inside zips are something other than reports. */
  others: number;
}

class ZipError extends Error {
  constructor(readonly fault: keyof typeof zipFaults.english) {
    super(textsOf(zipFaults)[fault]);
  }
}

/** It stops at the size that the listing announces, since that is the size that has been allowed. */
async function unpack(entry: FileEntry): Promise<Uint8Array> {
  if (entry.encrypted) throw new ZipError('locked');
  const pieces: Uint8Array[] = [];
  let size = 0;
  const write = (piece: Uint8Array): void => {
    if ((size += piece.length) > entry.uncompressedSize) throw new ZipError('damaged');
    pieces.push(piece);
  };
  await entry.getData(new WritableStream({ write })).catch(() => Promise.reject(new ZipError('damaged')));
  return concatenate(pieces);
}

async function listZip(path: string, bytes: Uint8Array): Promise<Submission[]> {
  const reader = new ZipReader(new Uint8ArrayReader(bytes), { checkSignature: true, filenameValidation: 'tolerant' });
  const files: Submission[] = [];
  try {
    for await (const entry of reader.getEntriesGenerator()) {
      if (entry.directory || HIDDEN.test(entry.filename)) continue;
      const file = { path: `${path}/${entry.filename}`, size: entry.uncompressedSize, read: () => unpack(entry) };
      if (files.push(file) > LIMITS.files) break;
    }
  } catch {
    throw new ZipError('damaged');
  }
  return files;
}

class Reader {
  readonly haul: Haul = { students: [], refused: [], others: 0 };
  private files = 0;
  private unpacked = 0;

  /** Returns whether to go on with the files beside this one. `depth` is the number of zips around it. */
  async take(file: Submission, depth: number): Promise<boolean> {
    if (this.files > LIMITS.files) return false;
    if (!depth) this.unpacked = 0;
    try {
      if (++this.files > LIMITS.files) throw new ZipError('many');
      await this.open(file, depth);
    } catch (error) {
      const isOtherWork =
        error instanceof ReportError &&
        (error.fault === 'foreign' || (error.fault === 'too large' && !file.path.endsWith('.json')));
      if (depth && isOtherWork) this.haul.others++;
      else this.haul.refused.push({ path: file.path, reason: error instanceof Error ? error.message : String(error) });
    }
    return !depth || this.unpacked <= LIMITS.bytes;
  }

  private async open({ path, size, read }: Submission, depth: number): Promise<void> {
    if (OTHER_WORK.test(path) && (depth || size > LARGEST_REPORT)) throw new ReportError('foreign');
    if (!ZIP_NAME.test(path) && size > LARGEST_REPORT) throw new ReportError('too large');
    if ((depth ? (this.unpacked += size) : size) > LIMITS.bytes) throw new ZipError('large');
    const bytes = await read();
    if (OTHER_WORK.test(path) || !/^PK[^ -~]/.test(decode(bytes.subarray(0, 3)))) {
      this.haul.students.push(studyReport(readReport(bytes), MOODLE_SUBMITTER.exec(path)?.[1]));
      return;
    }
    if (depth >= LIMITS.depth) throw new ZipError('deep');
    const found = (): number => this.haul.students.length + this.haul.refused.length;
    const before = found();
    for (const inner of await listZip(path, bytes)) if (!(await this.take(inner, depth + 1))) break;
    if (!depth && found() === before) throw new ZipError('empty');
  }
}

/** A bad file is named, and the others are still read. */
export async function readSubmissions(
  files: readonly Submission[],
  onProgress?: (done: number) => void,
): Promise<Haul> {
  const reader = new Reader();
  for (const [done, file] of files.entries()) {
    onProgress?.(done);
    if (!(await reader.take(file, 0))) break;
  }
  return reader.haul;
}
