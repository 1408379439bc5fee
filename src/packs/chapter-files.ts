/** A pack as the files of a site: one that every game needs, and one for each later chapter, fetched when it is reached. */
import { sourceOf } from '../system/addons/formats.ts';
import { listMissions } from './mission-list.ts';
import { arrival, baseName, isFile, type Pack, type PackFile, parentPath, walk } from './pack.ts';

/** These run as every shell starts, and may read anything in their folder. */
const RUN_AT_THE_START = ['static.sh', 'gshrc'];
const NEEDED_AT_THE_START = ['mission.json', 'treasure.sh'];

const served = new WeakMap<Pack, Map<string, string[]>>();

/** A mission, after the dummies that serve it. It is asked for at every check, and found once. */
export function foldersOfMission(pack: Pack, mission: string): string[] {
  const known = served.get(pack) ?? new Map<string, string[]>();
  const folders = known.get(mission) ?? listMissions(pack, [mission]).entries.map(({ id }) => id);
  served.set(pack, known.set(mission, folders));
  return folders;
}

/** Fetches a mission's chapter, and those of the dummies that serve it. Undefined if they are there. */
export function chapterArrival(pack: Pack, mission: string): Promise<unknown> | undefined {
  const downloads = foldersOfMission(pack, mission).flatMap((id) => arrival(pack, id) ?? []);
  return downloads.length ? Promise.all(downloads) : undefined;
}

/** The files that can wait, by chapter. */
export function laterChapters(pack: Pack): PackFile[][] {
  const { entries } = listMissions(pack);
  const first = parentPath(entries.find(({ dummy }) => !dummy)?.id ?? '');
  const chapters = new Map<string, Set<PackFile>>();
  const nodes = [...walk(pack)];
  for (const { id } of entries) {
    const chapter = parentPath(id);
    if (!chapter || chapter === first || RUN_AT_THE_START.some((name) => isFile(pack, `${id}/${name}`))) continue;
    const files = chapters.get(chapter) ?? new Set();
    for (const [path, node] of nodes) {
      if (node.type !== 'file' || !path.startsWith(`${id}/`) || NEEDED_AT_THE_START.includes(baseName(path))) continue;
      if (!sourceOf(node.content)) chapters.set(chapter, files.add(node));
    }
  }
  return [...chapters.values()].map((files) => [...files]);
}
