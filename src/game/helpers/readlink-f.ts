/** `readlink-f PATH`: the absolute path, with its links resolved. The last name need not exist. */
import { LIMITS } from '../../kernel/limits.ts';
import type { Files } from '../../kernel/fs/files.ts';
import { baseName } from '../../packs/pack.ts';
import { answer, type Helper } from './helper.ts';

/** The physical path of the directory that holds a name, if it can be entered. */
export function physicalParent(files: Files, path: string): string | undefined {
  const parent = path.replace(/[^/]*\/*$/, '') || (path.startsWith('/') ? '/' : '.');
  return files.realpath(`${parent}/.`);
}

function resolve(files: Files, start: string): string | undefined {
  for (let [path, hops] = [start, 0]; path && hops <= LIMITS.symlinkHops; hops++) {
    const type = files.stat(path)?.type;
    if (type) return files.realpath(type === 'directory' ? `${path}/.` : path);
    const parent = physicalParent(files, path)?.replace(/\/$/, '');
    if (parent === undefined) break;
    const whole = `${parent}/${baseName(path.replace(/\/+$/, ''))}`;
    if (files.lstat(whole)?.type !== 'symlink') return whole;
    const target = files.readlink(whole);
    path = target.startsWith('/') ? target : `${parent}/${target}`;
  }
  return undefined;
}

export const readlinkF: Helper = (program, [path = '']) => answer(program, resolve(program.files, path));
