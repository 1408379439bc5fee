/** `copy_bin SOURCE TARGET`: installs one of a mission's programs somewhere, under any name. */
import { EXECUTABLE, launcher } from '../state/launcher.ts';
import { absolute, type Helper, misuse, targetOf } from './helper.ts';

export const copyBin: Helper = function* (program, [source = '', destination]) {
  const { files, env } = program;
  if (!destination || !env.MISSION_DIR || files.stat(source)?.type !== 'file' || !files.canAccess(source, 'x')) {
    return yield* misuse(program, "copy_bin EXECUTABLE TARGET, from a mission's script");
  }
  const script = launcher(absolute(program, source), env.MISSION_DIR, env.DOMAIN ?? env.TEXTDOMAIN ?? '');
  files.writeFile(targetOf(program, source, destination), script, EXECUTABLE);
  return 0;
};
