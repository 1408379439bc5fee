/** A reset may destroy what the player wrote. Copies go outside the world, where no check stumbles on them. */
import { baseName } from '../../packs/pack.ts';
import { PLAYER } from '../../system/user.ts';
import type { Chore } from '../shell/agenda.ts';
import type { Call } from '../shell/call.ts';
import type { Engine } from '../state/engine.ts';
import { printable } from '../text/width.ts';

function freePath({ kernel }: Engine, wanted: string): string {
  let path = wanted;
  for (let copy = 2; kernel.files().lstat(path); copy++) path = `${wanted}-${copy}`;
  return path;
}

/** Call this before the reset. It gives the chore that comes after it. */
export function keepWritingChore({ engine, observer }: Call): Chore {
  observer.settle();
  const before = [...observer.writing.list()].map(([path, file]) => ({ path, content: file.copy(), mode: file.perm }));
  return function* (call) {
    const files = engine.kernel.files();
    const isSame = (path: string, content: Uint8Array): boolean => {
      const now = files.lstat(path)?.type === 'file' ? files.readFile(path) : undefined;
      return now?.length === content.length && now.every((byte, i) => byte === content[i]);
    };
    const lost = before.filter(({ path, content }) => !isSame(path, content));
    if (!lost.length) return;
    const folder = freePath(engine, `${PLAYER.home}/before-reset`);
    files.mkdir(folder);
    files.chown(folder, PLAYER.uid, PLAYER.gid);
    const copies = lost.map(({ path, content, mode }) => {
      const copy = freePath(engine, `${folder}/${baseName(path)}`);
      files.writeFile(copy, content, mode);
      files.chown(copy, PLAYER.uid, PLAYER.gid);
      return printable(copy);
    });
    yield* call.tell('writingKept', { count: copies.length, path: copies.length > 1 ? folder : copies.join() }, 'cyan');
  };
}
