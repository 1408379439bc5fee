import { expect, test } from 'vitest';
import { availableCommands } from '../../src/game/helpers/available-commands.ts';
import { lintPack } from '../../src/packs/lint/lint.ts';
import { bootMachine } from '../../src/system/machine.ts';
import { pack, programs } from './campaign.ts';

test('the linter finds nothing in the campaign', () => {
  expect(lintPack(pack, { commands: availableCommands(bootMachine(programs)) })).toEqual([]);
});
