/** `gsh version` and `gsh systemconfig`: what to quote in a bug report. */
import manifest from '../../../package.json' with { type: 'json' };
import type { Command } from './command.ts';

export const VERSION = manifest.version;

export const version: Command = function* (call) {
  yield* call.print(`Shellkeep ${VERSION}\n`);
  return 0;
};

export const systemconfig: Command = function* (call) {
  const { mode, progress, missions } = call.engine;
  yield* version(call, []);
  yield* call.print(`mode: ${mode}\nlanguages: ${progress.languages.join(' ')}\nmissions: ${missions.length}\n`);
  yield* call.shell('builtin echo "bash: $BASH_VERSION"; /usr/bin/uname -a');
  return 0;
};
