/**
 * Where a game lives on the machine. What comes from Shellkeep or from the pack belongs to root, so the player can
 * neither break it nor find it in a save. Everything else belongs to the player.
 */

const ROOT = '/game';

export const Place = {
  ROOT,
  MISSIONS: `${ROOT}/missions`,
  LIB: `${ROOT}/lib`,
  SCRIPTS: `${ROOT}/scripts`,
  LOCALE: `${ROOT}/locale`,
  HOME: `${ROOT}/World`,
  CONFIG: `${ROOT}/.config`,
  TMP: `${ROOT}/.tmp`,
  BIN: `${ROOT}/.bin`,
  SBIN: `${ROOT}/.sbin`,
  /** Text on its way between the shell and the orchestrator. */
  EXCHANGE: '/run/gsh',
  FACTS: '/run/gsh/facts',
  RESERVE: '/run/gsh/reserve',
} as const;

export const ConfigFile = {
  PROGRESS: `${Place.CONFIG}/progress.json`,
  LOG: `${Place.CONFIG}/missions.log`,
  UID: `${Place.CONFIG}/uid`,
  PASSPORT: `${Place.CONFIG}/passport.txt`,
  HISTORY: `${Place.CONFIG}/history`,
  SEED: `${Place.CONFIG}/PRNG_seed`,
  ADMIN_SALT: `${Place.CONFIG}/admin_salt`,
  ADMIN_HASH: `${Place.CONFIG}/admin_hash`,
} as const;

export function missionPath(pathInPack: string): string {
  return `${Place.MISSIONS}/${pathInPack}`;
}

export function isWithin(directory: string, path: string): boolean {
  return path === directory || path.startsWith(`${directory}/`);
}

/** A path as the player would type it in `cwd`. */
export function shownFrom(cwd: string, path: string): string {
  if (path !== cwd && isWithin(cwd, path)) return path.slice(cwd.length + 1);
  return isWithin(Place.HOME, path) ? `~${path.slice(Place.HOME.length)}` : path;
}

/** Undefined for a path outside the pack. */
export function pathInPack(path: string): string | undefined {
  return isWithin(Place.MISSIONS, path) ? path.slice(Place.MISSIONS.length + 1) : undefined;
}
