/** Finds files that the engine will pass over because of their names, and with them perhaps a whole mission. */
import { say } from '../../base/words.ts';
import { baseName, joinPath, locate, type Pack, parentPath, walk } from '../pack.ts';
import type { Problem } from '../problem.ts';

const SCRIPTS = 'static init check clean goal treasure treasure-msg auto test'.split(' ').map((name) => `${name}.sh`);
const TEXTS = ['goal.txt', 'hints.txt', 'treasure-msg.txt', 'mission.json', 'chapter.json', 'default.idx', 'gshrc'];
/** What an editor adds, and Windows then hides. */
const ADDED_ENDING = /\.(txt|rtf)$/i;

export function* lintNames(pack: Pack): Generator<Problem> {
  const isIn = (folder: string, name: string): boolean => locate(pack, joinPath(folder, name)) !== undefined;
  for (const [file, node] of walk(pack)) {
    const [folder, written] = [parentPath(file), baseName(file)];
    if (written.includes('\ufffd'))
      yield { severity: 'warning', file, message: say('this name is not in UTF-8, so scripts will miss the file') };
    const name = [written, written.replace(ADDED_ENDING, '')]
      .map((spelling) => spelling.toLowerCase())
      .find((spelling) => SCRIPTS.includes(spelling) || TEXTS.includes(spelling));
    if (!name || name === written || node.type === 'directory' || isIn(folder, name)) continue;
    // Elsewhere it is a mission's data.
    const isMission = name === 'check.sh' || ['check.sh', 'static.sh'].some((sign) => isIn(folder, sign));
    const isData = folder.split('/').some((_, depth, names) => isIn(names.slice(0, depth).join('/'), 'check.sh'));
    if (!isData && (isMission || ['default.idx', 'chapter.json'].includes(name)))
      yield { severity: 'error', file, message: say('this file is ignored: rename it to {name}', { name }) };
  }
}
