/** The files that `shellkeep grade` is given. */
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { printable } from '../../game/text/width.ts';
import { PackError } from '../../packs/pack.ts';
import { CLASS_LIST_LIMITS, ClassListError, type Member, readClassList } from '../../reports/class-list.ts';
import { ReportError } from '../../reports/report.ts';
import type { Submission } from '../../reports/submissions.ts';

/** A folder stands for the files in it, and is read once however many links lead to it. */
export function submissionsAt(path: string, seen = new Set<string>()): Submission[] {
  try {
    const stats = statSync(path);
    if (stats.isFile()) return [{ path, size: stats.size, read: async () => readFileSync(path) }];
    if (!stats.isDirectory()) throw new ReportError('foreign');
    if (seen.has(realpathSync(path))) return [];
    seen.add(realpathSync(path));
    const names = readdirSync(path).filter((name) => !name.startsWith('.'));
    return names.flatMap((name) => submissionsAt(join(path, name), seen));
  } catch (error) {
    return [{ path, size: 0, read: () => Promise.reject(error) }];
  }
}

export function membersAt(path: string): Member[] {
  try {
    const stats = statSync(path);
    if (stats.isDirectory() || stats.isCharacterDevice()) throw new ClassListError('not text');
    if (stats.size > CLASS_LIST_LIMITS.bytes) throw new ClassListError('too large');
    return readClassList(readFileSync(path));
  } catch (error) {
    throw error instanceof ClassListError ? new PackError(printable(`${path}: ${error.message}`)) : error;
  }
}
