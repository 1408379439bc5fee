/** The game's files as isomorphic-git wants them. They have the player's permissions, and nothing changes, not even an access time. */
import type { PromiseFsClient } from 'isomorphic-git';
import { decode } from '../../base/text.ts';
import { Access } from '../../kernel/abi/files.ts';
import { Directory } from '../../kernel/fs/directory.ts';
import type { Inode } from '../../kernel/fs/inode.ts';
import { permits } from '../../kernel/fs/permissions.ts';
import { RegularFile } from '../../kernel/fs/regular-file.ts';
import { lookUp } from '../../kernel/fs/resolve.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import { PLAYER } from '../../system/user.ts';

/** The player's programs share this thread. */
const SLICE_MILLISECONDS = 4;

const failure = (code: string): Error => Object.assign(new Error(code), { code });

/** Every call fails once `signal` is aborted. */
export function stillFiles(kernel: Kernel, signal: AbortSignal): PromiseFsClient {
  const { root } = kernel;
  let sliceStart = performance.now();
  let pause: Promise<void> | undefined;

  async function find(path: string, follow = true): Promise<Inode> {
    if (performance.now() - sliceStart > SLICE_MILLISECONDS)
      await (pause ??= new Promise((resume) => setTimeout(resume)).then(() => {
        [pause, sliceStart] = [undefined, performance.now()];
      }));
    signal.throwIfAborted();
    const inode = lookUp(PLAYER, root, root, path, follow);
    if (!inode) throw failure('ENOENT');
    return inode;
  }

  const statOf = (inode: Inode): object => {
    const { mode, ino, uid, gid } = inode;
    return {
      ...{ mode, ino, uid, gid, dev: inode.volume.device, size: inode.getSize() },
      ...{ mtimeMs: inode.mtime.getTime(), ctimeMs: inode.ctime.getTime() },
      isDirectory: () => inode.isDirectory(),
      isFile: () => inode.isFile(),
      isSymbolicLink: () => inode.isSymlink(),
    };
  };
  const refuse = (): Promise<never> => Promise.reject(failure('EROFS'));

  return {
    promises: {
      async readFile(path = '', options?: string | { encoding?: string }) {
        const file = await find(path);
        if (!(file instanceof RegularFile) || !permits(PLAYER, file, Access.READ)) throw failure('EACCES');
        const isText = typeof options === 'string' || options?.encoding !== undefined;
        return isText ? decode(file.copy()) : file.copy();
      },
      async readdir(path: string) {
        const directory = await find(path);
        if (!(directory instanceof Directory)) throw failure('ENOTDIR');
        return permits(PLAYER, directory, Access.READ) ? directory.list().map(([name]) => name) : [];
      },
      stat: async (path: string) => statOf(await find(path)),
      lstat: async (path: string) => statOf(await find(path, false)),
      readlink: (path: string) => find(path, false).then(() => kernel.files(PLAYER).readlink(path)),
      ...{ writeFile: refuse, unlink: refuse, mkdir: refuse, rmdir: refuse, symlink: refuse },
    },
  };
}
