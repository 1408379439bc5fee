/** A teacher's pack beside the site's own missions. */
import { listMissions, withIndex } from './mission-list.ts';
import { locate, type Pack } from './pack.ts';

/** Missions keep their paths, and so their identities. Where both have a folder of one name, the teacher's wins. */
export function combinePacks(own: Pack, theirs: Pack): Pack {
  const visible = listMissions(own).entries.filter(({ id }) => !theirs.entries.has(id.split('/')[0] ?? ''));
  const both: Pack = { type: 'directory', entries: new Map([...own.entries, ...theirs.entries]) };
  return withIndex(both, [...listMissions(theirs).entries, ...visible]);
}

/** The site's missions are left out when none is played: their dummy missions would furnish the teacher's world. */
export function packForList(own: Pack, theirs: Pack, missions: readonly string[] = []): Pack {
  return missions.every((id) => locate(theirs, id)) ? theirs : combinePacks(own, theirs);
}
