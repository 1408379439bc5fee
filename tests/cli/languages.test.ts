import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeLocales } from '../support/made-up-language.ts';
import { scratchFolder } from '../support/scratch.ts';
import { shellkeep } from './support.ts';

test('a language that is only a file is spoken by gsh and by lint, and what it lacks is English', async () => {
  const [pack, env] = [
    scratchFolder(),
    { SHELLKEEP_LOCALES: writeLocales(scratchFolder()), XDG_STATE_HOME: scratchFolder() },
  ];
  mkdirSync(join(pack, 'a'));
  for (const [name, text] of Object.entries({ 'default.idx': 'a', 'a/goal.txt': 'Fail.', 'a/check.sh': 'cobol 2>&-' }))
    writeFileSync(join(pack, name), `${text}\n`);

  const played = await shellkeep(['play', '--pack', pack, '-L', 'qx', '-c', 'gsh check; gsh hint'], { env });
  expect(played.stdout).toContain('Klak 1: nop.');
  expect(played.stderr).toContain('This mission has no hints.');
  expect((await shellkeep(['lint', '--pack', pack], { env: { ...env, LANGUAGE: 'qx' } })).stdout).toContain(
    'cobol? Nop.',
  );
});
