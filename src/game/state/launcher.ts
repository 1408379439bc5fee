/** A mission's program is started through a small script, which tells it where its data and catalogues are. */
import { listNames, locate, type Pack } from '../../packs/pack.ts';
import { domainOf } from '../../packs/translations.ts';
import { missionPath, Place } from './layout.ts';
import { quote } from '../text/quote.ts';

export const EXECUTABLE = 0o755;

export function launcher(program: string, missionDirectory: string, domain: string): string {
  return `#!/bin/sh
export MISSION_DIR=${quote(missionDirectory)} TEXTDOMAIN=${quote(domain)}
exec ${quote(program)} "$@"
`;
}

/** For the programs in the missions' `bin` and `sbin`, by path. Of two with one name, the later mission's is kept. */
export function launchersOf(pack: Pack, missions: readonly string[]): Map<string, string> {
  const launchers = new Map<string, string>();
  for (const id of missions) {
    for (const [folder, place] of Object.entries({ sbin: Place.SBIN, bin: Place.BIN })) {
      for (const name of listNames(pack, `${id}/${folder}`)) {
        const source = `${id}/${folder}/${name}`;
        const node = locate(pack, source)?.node;
        if (node?.type !== 'file' || node.mode !== EXECUTABLE) continue;
        launchers.set(`${place}/${name}`, launcher(missionPath(source), missionPath(id), domainOf(id)));
      }
    }
  }
  return launchers;
}
