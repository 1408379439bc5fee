/** The programs that the game adds to the machine, by path. */
import { baseName } from '../../packs/pack.ts';
import { isAdmin } from '../state/admin.ts';
import { Place } from '../state/layout.ts';
import { Lib } from '../shell/glue.ts';
import { colorEcho } from './color-echo.ts';
import { copyBin } from './copy-bin.ts';
import { box, parchment, treasureMessage } from './framing.ts';
import { gettext, messageTemplate } from './gettext.ts';
import type { Helper } from './helper.ts';
import { missiondir, missionname, scriptContext, textdomainname } from './mission-paths.ts';
import { pager } from './pager.ts';
import { progressBar } from './progress-bar.ts';
import { random, randomString } from './random.ts';
import { readlinkF } from './readlink-f.ts';
import { recentCommands } from './recent-commands.ts';
import { rm } from './rm.ts';
import { sedI } from './sed-i.ts';
import { checkFile, printChecksum, signFile } from './signatures.ts';

const adminMode: Helper = function* (program, _args, engine) {
  return (yield* isAdmin(engine, program)) ? 0 : 1;
};

const superuser: Helper = function* (program, _args, engine) {
  yield* program.printError(`${engine.say('noSuperuser', { command: baseName(program.argv[0] ?? '') })}\n`);
  return 1;
};

/** For callers that cannot see the shell's function: scripts, `xargs`, `watch`. */
const gsh: Helper = (program, args) =>
  program.exec('/bin/bash', ['bash', '-c', `. ${Lib.GLUE}; gsh "$@"`, 'gsh', ...args]);

/** On PATH. */
export const PUBLIC_HELPERS: Readonly<Record<string, Helper>> = {
  admin_mode: adminMode,
  'box.sh': box,
  check_file: checkFile,
  checksum: printChecksum,
  color_echo: colorEcho,
  copy_bin: copyBin,
  doas: superuser,
  gettext,
  gsh,
  missiondir,
  missionname,
  pager,
  parchment,
  progress_bar: progressBar,
  RANDOM: random,
  random_string: randomString,
  'readlink-f': readlinkF,
  rm,
  'sed-i': sedI,
  sign_file: signFile,
  su: superuser,
  sudo: superuser,
  textdomainname,
  treasure_message: treasureMessage,
};

export const HELPERS: Readonly<Record<string, Helper>> = {
  ...Object.fromEntries(Object.entries(PUBLIC_HELPERS).map(([name, helper]) => [`${Place.SCRIPTS}/${name}`, helper])),
  [Lib.MESSAGE_TEMPLATE]: messageTemplate,
  [Lib.RECENT_COMMANDS]: recentCommands,
  [Lib.SCRIPT_CONTEXT]: scriptContext,
};
