/** What has been dropped stays in this tab's memory. Only the teacher's answers are stored, without the names. */
import * as z from 'zod/mini';
import { create } from 'zustand';
import { CLASS_LIST_LIMITS, ClassListError, type Member, readClassList } from '../../../reports/class-list.ts';
import type { Answer, Entry } from '../../../reports/people.ts';
import type { Student } from '../../../reports/results.ts';
import { type Haul, readSubmissions } from '../../../reports/submissions.ts';
import type { Dropped } from '../../widgets/DropZone.tsx';
import { kept } from '../kept.ts';

interface Reports extends Pick<Haul, 'refused' | 'others'> {
  readonly students: readonly Student[];
  readonly list?: { readonly name: string; readonly members: readonly Member[] };
  readonly answers: readonly Answer[];
  readonly reading?: { readonly done: number; readonly total: number };
}

const CLASS_LIST_NAME = /\.(csv|tsv)$/i;
const MOST_ANSWERS = 5000;
const NONE = { students: [], refused: [], others: 0, list: undefined };
const keptAnswers = kept<readonly Answer[]>(
  'answers',
  z.array(z.object({ ids: z.tuple([z.string(), z.string()]), isSame: z.boolean() })),
);

/** `refused` and `others` are of the last drop. */
export const useReports = create<Reports>(() => ({ ...NONE, answers: keptAnswers.read() ?? [] }));

const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

export function clearReports(): void {
  useReports.setState(NONE);
}

export function setAnswers(answers: readonly Answer[]): void {
  keptAnswers.write(answers.slice(-MOST_ANSWERS));
  useReports.setState({ answers });
}

export function answer(a: Entry, b: Entry, isSame: boolean): void {
  setAnswers([...useReports.getState().answers, { ids: [a.id, b.id], isSame }]);
}

/** It replaces the list before it, unless it cannot be read. */
async function takeList(file: File): Promise<Haul['refused']> {
  try {
    if (file.size > CLASS_LIST_LIMITS.bytes) throw new ClassListError('too large');
    useReports.setState({ list: { name: file.name, members: readClassList(await bytesOf(file)) } });
    return [];
  } catch (error) {
    return [{ path: file.name, reason: error instanceof Error ? error.message : String(error) }];
  }
}

export async function setClassList(file: File): Promise<void> {
  useReports.setState({ refused: await takeList(file), others: 0 });
}

/** A CSV among them is the class list, unless it lies in a folder: there it may be a student's. */
export async function addReports(all: readonly Dropped[]): Promise<void> {
  const list = all.find(({ path, file }) => path === file.name && CLASS_LIST_NAME.test(path));
  const files = all
    .filter((one) => one !== list && !one.file.name.startsWith('.'))
    .map(({ path, file }) => ({ path, size: file.size, read: () => bytesOf(file) }));
  const ofList = list ? await takeList(list.file) : [];
  const haul = await readSubmissions(files, (done) => useReports.setState({ reading: { done, total: files.length } }));
  useReports.setState(({ students }) => ({
    students: [...students, ...haul.students],
    refused: [...ofList, ...haul.refused],
    others: haul.others,
    reading: undefined,
  }));
}
