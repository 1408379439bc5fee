/** Puts saved files back into a machine. What belongs to the system stays as this release installed it. */
import { Directory } from '../kernel/fs/directory.ts';
import type { Inode, Owner } from '../kernel/fs/inode.ts';
import { ROOT } from '../kernel/fs/permissions.ts';
import { RegularFile } from '../kernel/fs/regular-file.ts';
import { Symlink } from '../kernel/fs/symlink.ts';
import type { Volume } from '../kernel/fs/volume.ts';
import { Fifo } from '../kernel/io/pipe.ts';
import { PLAYER } from '../system/user.ts';
import { ROOT_ID, type SavedNode, type World } from './world.ts';

const SYSTEM_DIRECTORY_MODE = 0o755;

function create(volume: Volume, node: SavedNode): Inode {
  if (node.type === 'passage') return new Directory(volume, SYSTEM_DIRECTORY_MODE, ROOT);
  const owner: Owner = { uid: PLAYER.uid, gid: node.gid };
  if (node.type === 'directory') return new Directory(volume, node.mode, owner);
  if (node.type === 'symlink') return new Symlink(volume, node.target, owner);
  if (node.type === 'fifo') return new Fifo(volume, node.mode, owner);
  const file = new RegularFile(volume, node.mode, owner);
  file.writeAt(node.content, 0);
  return file;
}

/** The world must have passed `isSoundWorld`. Returns the inode that each record became. */
export function restoreWorld(root: Directory, world: World): Map<number, Inode> {
  const inodes = new Map<number, Inode>([[ROOT_ID, root]]);
  // A map's iteration also visits what is added on the way.
  for (const [id, directory] of inodes) {
    const node = world.get(id);
    if (!(directory instanceof Directory) || !node || !('entries' in node)) continue;
    for (const [name, childId] of node.entries) {
      const [child, existing] = [world.get(childId), directory.find(name)];
      if (!child) continue;
      if (existing instanceof Directory && existing.volume === root.volume && 'entries' in child) {
        inodes.set(childId, existing);
      } else if (existing?.uid !== ROOT.uid) {
        const inode = inodes.get(childId) ?? create(root.volume, child);
        directory.delete(name);
        directory.add(name, inode);
        inodes.set(childId, inode);
      }
    }
  }
  // Last, because adding an entry changes a directory's time.
  for (const [id, inode] of inodes) {
    const node = world.get(id);
    if (!node || node.type === 'passage' || inode.uid === ROOT.uid) continue;
    Object.assign(inode, { perm: node.mode, gid: node.gid, atime: new Date(node.atime), modified: node.mtime });
  }
  return inodes;
}
