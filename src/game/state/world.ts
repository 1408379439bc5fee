/** Keeps the game's directories usable, whatever the player does to them. */
import { SystemError } from '../../kernel/abi/errno.ts';
import type { Files } from '../../kernel/fs/files.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import { PLAYER } from '../../system/user.ts';
import { checksum } from './checksum.ts';
import { Place } from './layout.ts';
import { makeRoom } from './reserve.ts';

const COMPARED_BYTES = 16 * 1024;
const OPEN = 0o755;
const OWNER_ALL = 0o700;
const OWNER_READ_WRITE = 0o600;
/** While protected, these cannot be listed; a path that is known still works. */
const PROTECTED_MODES = {
  [Place.ROOT]: 0o711,
  [Place.MISSIONS]: 0o711,
  [Place.CONFIG]: 0o311,
  [Place.TMP]: 0o311,
  [Place.SBIN]: 0o111,
};

/**
 * By path: the numbers of an inode and of its directory, and a state that differs whenever its mode, its content or the
 * names in it do. Of a large file, only the size counts.
 */
export type Snapshot = Map<string, { readonly ino: number; readonly parent: number; readonly state: string }>;

export class World {
  private isProtected = false;
  private scriptsRunning = false;
  /** Root's. */
  private readonly files: Files;

  constructor(private readonly kernel: Kernel) {
    this.files = kernel.files();
  }

  read(path: string): string | undefined {
    return this.files.lstat(path)?.type === 'file' ? this.files.readText(path) : undefined;
  }

  /** Gives the player a file, in place of whatever has that name. If even the reserve is spent, the game goes on. */
  write(path: string, text: string, mode = 0o644): void {
    const { files } = this;
    if (this.read(path) === text && files.lstat(path)?.mode === mode) return;
    try {
      files.remove(path);
      makeRoom(this.kernel);
      files.writeFile(path, text, mode);
      files.chown(path, PLAYER.uid, PLAYER.gid);
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
    }
  }

  /** The player's directories stand in one of root's: they can be emptied or locked, but never removed. */
  repair(): void {
    const { files } = this;
    for (const path of [Place.HOME, Place.CONFIG, Place.TMP, Place.BIN, Place.SBIN]) {
      if (files.stat(path)?.uid === PLAYER.uid) continue;
      files.mkdir(path);
      files.chown(path, PLAYER.uid, PLAYER.gid);
    }
    if (((files.stat(Place.HOME)?.mode ?? 0) & OWNER_ALL) !== OWNER_ALL) this.unlock();
    this.applyModes();
  }

  /** Gives the player back the use of everything in the world. Returns whether anything was locked. */
  unlock(): boolean {
    const { files } = this;
    const paths: string[] = [Place.HOME, Place.TMP];
    let changed = false;
    for (const path of paths) {
      const stat = files.lstat(path);
      if (stat?.uid !== PLAYER.uid) continue;
      const needed = stat.type === 'directory' ? OWNER_ALL : stat.mode & OWNER_ALL ? 0 : OWNER_READ_WRITE;
      if ((stat.mode & needed) !== needed && path !== Place.TMP) {
        files.chmod(path, stat.mode | needed);
        changed = true;
      }
      if (stat.type === 'directory') for (const name of files.list(path)) paths.push(`${path}/${name}`);
    }
    return changed;
  }

  snapshot(): Snapshot {
    const { files } = this;
    const snapshot: Snapshot = new Map();
    const queue: [path: string, parent: number][] = [[Place.HOME, 0]];
    for (const [path, parent] of queue) {
      const { type, mode, uid, size = 0, ino = 0 } = files.lstat(path) ?? {};
      const names = type === 'directory' ? files.list(path).sort() : [];
      const content = uid === PLAYER.uid && size <= COMPARED_BYTES ? this.read(path) : undefined;
      snapshot.set(path, { ino, parent, state: `${mode} ${size} ${checksum(content ?? names.join('/'))}` });
      for (const name of names) queue.push([`${path}/${name}`, ino]);
    }
    return snapshot;
  }

  hasPlaces(): boolean {
    return this.files.list(Place.HOME).some((name) => this.files.lstat(`${Place.HOME}/${name}`)?.type === 'directory');
  }

  protect(on: boolean): void {
    this.isProtected = on;
    this.applyModes();
  }

  /** Protection is against peeking. It is lifted for the missions' scripts, so that they behave as in their tests. */
  admitScripts(running: boolean): void {
    this.scriptsRunning = running;
    this.applyModes();
  }

  private applyModes(): void {
    for (const [path, hiddenMode] of Object.entries({ ...PROTECTED_MODES, [Place.BIN]: OPEN })) {
      const mode = this.isProtected && !this.scriptsRunning ? hiddenMode : OPEN;
      if (this.files.stat(path)?.mode !== mode) this.files.chmod(path, mode);
    }
  }
}
