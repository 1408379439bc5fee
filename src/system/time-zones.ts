/** /usr/share/zoneinfo and /etc/localtime. The host already has the rules, so each file is made from them when read. */
import type { Files } from '../kernel/fs/files.ts';
import { makeParent } from './install.ts';
import { type LocalTime, type Transition, writeTzif } from './tzif.ts';

const ZONEINFO = '/usr/share/zoneinfo';
const [FIRST, LAST] = [Date.UTC(1901, 0) / 1000, Date.UTC(2101, 0) / 1000];
const DAY = 86_400;
/** No zone has changed its offset and changed it back within this time. */
const STEP = 6 * DAY;
/** Each knows the abbreviations that its own part of the world uses. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-ZA'];
/** The host lists each zone under one name, and knows its others only when asked. Some of those lie here. */
const OLD_FOLDERS = ['Brazil/', 'Canada/', 'Chile/', 'Mexico/', 'US/'];
/** The host also takes offsets, lower case, and abbreviations such as PST, of which Debian has only these. */
const ZONE_NAME = /^(?![A-Z]{3}$)[A-Z]|^([CEMW]ET|[EHM]ST|GMT|PRC|RO[CK]|UCT)$/;

function isZone(timeZone: string): boolean {
  try {
    return ZONE_NAME.test(timeZone) && Boolean(new Intl.DateTimeFormat('en-US', { timeZone }));
  } catch {
    return false;
  }
}

function zoneName(format: Intl.DateTimeFormat, seconds: number): string {
  const text = format.format(seconds * 1000);
  return text.slice(text.lastIndexOf(' ') + 1);
}

/** In seconds. `getTimezoneOffset` may drop those. */
function hostOffset(seconds: number): number {
  const at = new Date(seconds * 1000);
  const shown = Date.UTC(
    at.getFullYear(),
    at.getMonth(),
    at.getDate(),
    at.getHours(),
    at.getMinutes(),
    at.getSeconds(),
  );
  return shown / 1000 - seconds;
}

function findTransitions(timeZone: string, isHosts: boolean): Transition[] {
  const offsets = new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', timeZoneName: 'longOffset' });
  const names = LOCALES.map(
    (locale) => new Intl.DateTimeFormat(locale, { timeZone, year: 'numeric', timeZoneName: 'short' }),
  );
  const describe = (at: number): LocalTime => {
    const [, sign = '+', hours = '00', minutes = '00', seconds = '00'] =
      /([+-])(\d+):(\d+)(?::(\d+))?/.exec(zoneName(offsets, at)) ?? [];
    const name = names.map((format) => zoneName(format, at)).find((short) => /^[A-Z]+$/.test(short));
    return {
      offset: Number(`${sign}1`) * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)),
      name: name ?? `${sign}${hours}${minutes === '00' ? '' : minutes}`,
    };
  };

  const transitions = [{ at: FIRST, ...describe(FIRST) }];
  // It is asked 12,000 times while the player's first `ls -l` waits, and a Date answers much sooner.
  const offsetAt = (at: number): string | number => (isHosts ? hostOffset(at) : zoneName(offsets, at));
  let current = offsetAt(FIRST);
  for (let before = FIRST; before < LAST; before += STEP) {
    let after = before + STEP;
    if (offsetAt(after) === current) continue;
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (offsetAt(middle) === current) before = middle;
      else after = middle;
    }
    current = offsetAt(after);
    transitions.push({ at: after, ...describe(after) });
  }
  // The host knows no abbreviation before 1970. Those times take the one that their offset has later.
  const laterName = (offset: number): string | undefined =>
    transitions.find((other) => other.at >= 0 && other.offset === offset)?.name;
  return transitions.map((one) => (one.at < 0 ? { ...one, name: laterName(one.offset) ?? one.name } : one));
}

export function installTimeZones(files: Files, chosen?: string): void {
  const hosts = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const local = chosen ?? hosts;
  const addZone = (zone: string): void => {
    const load = async (): Promise<Uint8Array> => writeTzif(findTransitions(zone, zone === hosts));
    files.deferFile(`${ZONEINFO}/${zone}`, { size: 0, load }, 0o644);
  };
  const addFolder = (prefix: string, known: () => string[]): void => {
    const fill = (): void => {
      const below = known().filter((zone) => zone.startsWith(prefix));
      for (const name of new Set(below.map((zone) => zone.slice(prefix.length).replace(/\/.*/, '/')))) {
        if (name.endsWith('/')) addFolder(prefix + name, () => below);
        else if (name) addZone(prefix + name);
      }
    };
    const supply = (name: string): void => void (isZone(prefix + name) && addZone(prefix + name));
    files.deferDirectory(`${ZONEINFO}/${prefix}`.slice(0, -1), fill, supply);
  };
  makeParent(files, ZONEINFO);
  addFolder('', () => [...Intl.supportedValuesOf('timeZone'), 'UTC', 'Etc/UTC', local, ...OLD_FOLDERS]);
  files.symlink(`${ZONEINFO}/${local}`, '/etc/localtime');
  files.writeFile('/etc/timezone', `${local}\n`);
}
