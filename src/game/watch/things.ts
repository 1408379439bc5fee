/** The files that the map shows in a room, and what the last line did to them. */
import { Access, Mode } from '../../kernel/abi/files.ts';
import type { Directory } from '../../kernel/fs/directory.ts';
import type { Inode } from '../../kernel/fs/inode.ts';
import { permits } from '../../kernel/fs/permissions.ts';
import { RegularFile } from '../../kernel/fs/regular-file.ts';
import { PLAYER } from '../../system/user.ts';
import type { Line } from '../line/observer.ts';

/** Of one room, and of one line. Any more are only counted. */
const MOST_THINGS = 60;
/** How gzip, zip, xz, bzip2 and tar mark their files, and where. */
const ARCHIVES = { '\x1f\x8b': 0, 'PK\x03\x04': 0, '\xfd7zXZ': 0, BZh: 0, ustar: 257 };
const HEADER_BYTES = 262;

export interface News {
  readonly type: 'made' | 'copied' | 'moved' | 'renamed' | 'changed' | 'gone';
  /** Its name before, or that of its original. */
  readonly from?: string;
  /** The id of its original. */
  readonly original?: string;
}

export interface Thing {
  readonly id: string;
  readonly name: string;
  readonly kind: 'text' | 'program' | 'archive' | 'link' | 'locked';
  readonly size: number;
  readonly permissions: number;
  readonly isOwn: boolean;
  readonly news?: News;
}

export const idOf = (inode: Inode): string => `${inode.volume.device}:${inode.ino}`;

/** Each name of a file but the first has an id of its own. */
function nameIdOf(inode: Inode, directory: Directory, name: string): string {
  const at = inode.links.findIndex((link) => link.directory === directory && link.name === name);
  return at > 0 ? `${idOf(inode)}:${at}` : idOf(inode);
}

function kindOf(inode: Inode): Thing['kind'] {
  if (inode.isSymlink()) return 'link';
  if (!permits(PLAYER, inode, Access.READ)) return 'locked';
  if (permits(PLAYER, inode, Access.EXECUTE)) return 'program';
  const header = new Uint8Array(HEADER_BYTES);
  if (inode instanceof RegularFile) inode.peekAt(header, 0);
  const start = String.fromCharCode(...header);
  return Object.entries(ARCHIVES).some(([mark, at]) => start.startsWith(mark, at)) ? 'archive' : 'text';
}

function thingOf(inode: Inode, directory: Directory, name: string, news: News | undefined): Thing {
  const [size, permissions, isOwn] = [inode.getSize(), inode.mode & Mode.PERMISSIONS, inode.uid === PLAYER.uid];
  return { id: nameIdOf(inode, directory, name), name, kind: kindOf(inode), size, permissions, isOwn, news };
}

export class Things {
  private readonly seen = new WeakSet<Inode>();
  private news = new Map<Inode, News>();
  private gone: { readonly directory: Directory; readonly thing: Thing }[] = [];

  add(inode: Inode): void {
    this.seen.add(inode);
  }

  has(inode: Inode): boolean {
    return this.seen.has(inode);
  }

  /** The latest to have changed come first. */
  of(directory: Directory, files: [string, Inode][]): Thing[] {
    const latest = files.sort(([, a], [, b]) => b.revision - a.revision).slice(0, MOST_THINGS);
    return [
      ...this.gone.flatMap((one) => (one.directory === directory ? one.thing : [])),
      ...latest.map(([name, inode]) => thingOf(inode, directory, name, this.news.get(inode))),
    ];
  }

  forgetNews(): void {
    [this.news, this.gone] = [new Map<Inode, News>(), []];
  }

  /** `originalOf` finds what a new file is a copy of. */
  hear({ changes }: Line, originalOf: (copy: Inode, name: string) => Inode | undefined): void {
    this.forgetNews();
    for (const change of changes.slice(0, MOST_THINGS)) {
      const { type, inode, at } = change;
      if (inode.isDirectory() || !this.seen.has(inode)) continue;
      if (type === 'removed') {
        const thing = thingOf(inode, at.directory, at.name, { type: 'gone' });
        const id = inode.nlink ? `${thing.id}:${at.name}` : thing.id;
        if (!at.directory.find(at.name)) this.gone.push({ directory: at.directory, thing: { ...thing, id } });
      } else if (type === 'moved') {
        const { directory, name } = change.from;
        this.news.set(inode, directory === at.directory ? { type: 'renamed', from: name } : { type: 'moved' });
      } else {
        const original = type === 'made' ? originalOf(inode, at.name) : undefined;
        const copied = original && { from: original.links[0]?.name, original: idOf(original) };
        this.news.set(inode, copied ? { type: 'copied', ...copied } : { type: type === 'made' ? 'made' : 'changed' });
      }
    }
  }
}
