/** `copy_bin SOURCE TARGET`: installs one of a mission's programs somewhere, under any name. */
import { baseName } from '../../packs/pack.ts';
import { EXECUTABLE, launcher } from '../launcher.ts';
import { type Helper, misuse } from './helper.ts';

export const copyBin: Helper = function* (program, [source = '', destination]) {
  const { files, env } = program;
  if (!destination || !env.MISSION_DIR || files.stat(source)?.type !== 'file' || !files.canAccess(source, 'x')) {
    return yield* misuse(program, "copy_bin EXECUTABLE TARGET, from a mission's script");
  }
  const target = files.stat(destination)?.type === 'directory' ? `${destination}/${baseName(source)}` : destination;
  const path = source.startsWith('/') ? source : `${program.cwd}/${source}`;
  files.writeFile(target, launcher(path, env.MISSION_DIR, env.DOMAIN ?? env.TEXTDOMAIN ?? ''), EXECUTABLE);
  return 0;
};
