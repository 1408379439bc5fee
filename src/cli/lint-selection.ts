import { availableCommands } from '../game/helpers/available-commands.ts';
import { lintPack } from '../packs/lint/lint.ts';
import type { Problem } from '../packs/problem.ts';
import { bootMachine } from '../system/machine.ts';
import type { Selection } from './pack-options.ts';
import { loadPrograms } from './programs.ts';

/** Against the programs of this installation. */
export function lintSelection({ pack, entries }: Selection, all = false): Problem[] {
  return lintPack(pack, { entries, all, commands: availableCommands(bootMachine(loadPrograms())) });
}
