/** The variables that the player's shell starts with. */
import { loginEnvironment, PLAYER } from '../../system/user.ts';
import type { Engine } from './engine.ts';
import { ConfigFile, Place } from './layout.ts';

export const ENGINE_DOMAIN = 'gsh';

export function gameEnvironment(
  { options, progress, mode, safeStart }: Engine,
  interactive: boolean,
): Record<string, string> {
  const login = loginEnvironment();
  const flags = {
    GSH_COLOR: options.colour !== false,
    GSH_AUTOSAVE: true,
    GSH_QUIET_INTRO: options.quiet,
    GSH_VERBOSE_DEBUG: options.verbose,
    GSH_NON_INTERACTIVE: !interactive,
  };
  return {
    ...login,
    ...Object.fromEntries(Object.entries(flags).flatMap(([name, on]) => (on ? [[name, 'true']] : []))),
    ...(safeStart && { INPUTRC: '/etc/inputrc' }),
    HOME: Place.HOME,
    REAL_HOME: PLAYER.home,
    PATH: [Place.SCRIPTS, login.PATH, Place.BIN].join(':'),
    ORIGINAL_PATH: login.PATH ?? '',
    TMPDIR: Place.TMP,
    HISTFILE: ConfigFile.HISTORY,
    LANGUAGE: progress.languages.join(':'),
    TEXTDOMAIN: ENGINE_DOMAIN,
    TEXTDOMAINDIR: Place.LOCALE,
    GSH_ROOT: Place.ROOT,
    GSH_HOME: Place.HOME,
    GSH_TMP: Place.TMP,
    // Its name in packs of GameShell up to 0.2.8.
    GSH_VAR: Place.TMP,
    GSH_CONFIG: Place.CONFIG,
    GSH_MISSIONS: Place.MISSIONS,
    GSH_LIB: Place.LIB,
    GSH_BIN: Place.BIN,
    GSH_SBIN: Place.SBIN,
    GSH_MODE: mode.toUpperCase(),
    GSH_SHELL: '/bin/bash',
    GSH_UID: progress.uid,
  };
}
