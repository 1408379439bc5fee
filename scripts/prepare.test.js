import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

test("a checkout's own install builds nothing, but packing it does", () => {
  // This checkout has only its scripts, so any attempt to build fails.
  const cwd = mkdtempSync(join(tmpdir(), 'prepare-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(import.meta.dirname, join(cwd, 'scripts'), { recursive: true });
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ ...manifest, devDependencies: {} }));
  const env = { PATH: process.env.PATH, HOME: cwd };
  const npm = (command) => spawnSync('npm', [command, '--offline'], { cwd, env, encoding: 'utf8' });

  for (const command of ['install', 'ci'])
    expect(npm(command)).toMatchObject({ status: 0, stdout: expect.stringContaining('prepare.js') });
  expect(npm('pack')).toMatchObject({ status: 1, stderr: expect.stringContaining('could not be built') });
});
