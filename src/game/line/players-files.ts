/** Which files are the player's own: not the system's, and not where the game and the missions keep their state. */
import { Directory } from '../../kernel/fs/directory.ts';
import type { Inode } from '../../kernel/fs/inode.ts';
import { ROOT } from '../../kernel/fs/permissions.ts';
import { isWithin, Place } from '../state/layout.ts';

const OTHERS_MAY_WRITE = 0o002;

/** It remembers its answers, so it lasts for one line. */
export class PlayersFiles {
  private readonly directories = new WeakMap<Directory, boolean>();

  has(inode: Inode): boolean {
    if (inode instanceof Directory) return this.hasDirectory(inode);
    return inode.uid !== ROOT.uid && inode.links.some(({ directory }) => this.hasDirectory(directory));
  }

  private hasDirectory(directory: Directory): boolean {
    let answer = this.directories.get(directory);
    if (answer !== undefined) return answer;
    const path = directory.path();
    const isHidden = isWithin(Place.ROOT, path) && !isWithin(Place.HOME, path);
    answer = !isHidden && (directory.uid !== ROOT.uid || (directory.mode & OTHERS_MAY_WRITE) !== 0);
    this.directories.set(directory, answer);
    return answer;
  }
}
