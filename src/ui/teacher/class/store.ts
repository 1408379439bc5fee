/** The reports that have been dropped. They stay in this tab's memory, and are stored nowhere. */
import { create } from 'zustand';
import { readReport, REPORT_LIMITS, ReportError, type ReportFault } from '../../../reports/report.ts';
import { type Student, studyReport } from '../../../reports/results.ts';
import type { Dropped } from '../../widgets/DropZone.tsx';

interface Reports {
  readonly students: readonly Student[];
  /** Of the last drop. */
  readonly refused: readonly { readonly path: string; readonly fault: ReportFault | 'too many' }[];
  readonly reading?: { readonly done: number; readonly total: number };
}

/** The page is drawn again between batches. */
const BATCH = 50;
const NONE: Reports = { students: [], refused: [] };

export const useReports = create<Reports>(() => NONE);

export function clearReports(): void {
  useReports.setState(NONE, true);
}

async function readOne({ path, file }: Dropped): Promise<Student | Reports['refused'][number]> {
  try {
    if (file.size > REPORT_LIMITS.bytes) throw new ReportError('too large');
    return studyReport(readReport(new Uint8Array(await file.arrayBuffer())));
  } catch (error) {
    return { path, fault: error instanceof ReportError ? error.fault : 'damaged' };
  }
}

export async function addReports(all: readonly Dropped[]): Promise<void> {
  const dropped = all.filter(({ file }) => !file.name.startsWith('.'));
  const total = Math.min(dropped.length, REPORT_LIMITS.files);
  const read = dropped
    .slice(total, total + 1)
    .map(({ path }): Awaited<ReturnType<typeof readOne>> => ({ path, fault: 'too many' }));
  for (let done = 0; done < total; done += BATCH) {
    useReports.setState({ reading: { done, total } });
    read.push(...(await Promise.all(dropped.slice(done, Math.min(total, done + BATCH)).map(readOne))));
  }
  useReports.setState(({ students }) => ({
    students: [...students, ...read.filter((one) => 'report' in one)],
    refused: read.filter((one) => 'fault' in one),
    reading: undefined,
  }));
}
