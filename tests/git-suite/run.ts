/**
 * Runs git's own test suite, from the source that the build unpacked, on the kernel.
 * Usage: npm run test:git [-- --every N | NUMBER...]. With numbers, such as t0001, it also prints what they say.
 */
import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Files } from '../../src/kernel/fs/files.ts';
import { PLAYER } from '../../src/system/user.ts';
import { Builder } from '../../wasm/build/builder.ts';
import { defaultCacheFolder } from '../../wasm/build/cache.ts';
import { run as runOnHost } from '../../wasm/build/command.ts';
import { usualOrigins } from '../../wasm/build/origins.ts';
import { finishProgram } from '../../wasm/build/post-link/finish.ts';
import { loadRecipes } from '../../wasm/build/recipe.ts';
import { COMPILER, compilerEnvironment } from '../../wasm/build/toolchain.ts';
import { boot, run } from '../support/shell.ts';

const TIME_LIMIT = 300_000;
const BUILD = `${PLAYER.home}/git`;
const TEST_TOOL = 't/helper/test-tool';
const SCRIPT = /^t\d{4}-.*\.sh$/;
const ENVIRONMENT = {
  GIT_TEST_INSTALLED: '/usr/bin',
  // That only checks the tests' own style, with Perl.
  GIT_TEST_CHAIN_LINT: '0',
  TEST_NO_MALLOC_CHECK: '1',
};

const cacheFolder = defaultCacheFolder();
const builder = new Builder({ recipes: await loadRecipes(), cacheFolder, origins: usualOrigins(cacheFolder) });
const { source } = builder.workTree('git');
if (!existsSync(join(source, 't')))
  throw new Error(`${source} is missing. Empty ${cacheFolder} and run: npm run programs`);

const env = compilerEnvironment(join(source, '../sysroot'));
await runOnHost('make', ['uname_S=wasm', `CC=${COMPILER}`, `AR=${env.AR}`, TEST_TOOL, 'GIT-BUILD-OPTIONS'], {
  cwd: source,
  env,
});
const testTool = finishProgram(readFileSync(join(source, TEST_TOOL)), { castsFunctions: true });

function copy(files: Files, path: string) {
  const stats = lstatSync(join(source, path));
  if (stats.isFile()) files.writeFile(`${BUILD}/${path}`, readFileSync(join(source, path)), stats.mode & 0o777);
  if (!stats.isDirectory()) return;
  files.mkdir(`${BUILD}/${path}`);
  for (const name of readdirSync(join(source, path)))
    if (!SCRIPT.test(name) && !['helper', 'perf', 'chainlint'].includes(name)) copy(files, `${path}/${name}`);
}

async function runScript(script: string, isVerbose: boolean) {
  const kernel = boot();
  const files = kernel.files(PLAYER);
  files.mkdir(`${BUILD}/t/helper`);
  for (const path of ['t', `t/${script}`, 'templates/blt', 'GIT-BUILD-OPTIONS', 'COPYING']) copy(files, path);
  files.writeFile(`${BUILD}/${TEST_TOOL}`, testTool, 0o755);
  const timer = setTimeout(() => kernel.shutdown(), TIME_LIMIT);
  const argv = ['sh', '-c', `sh ./${script} ${isVerbose ? '-v 2>&1' : ''}`];
  const { stdout } = await run(kernel, argv, { cwd: `${BUILD}/t`, env: ENVIRONMENT });
  clearTimeout(timer);
  kernel.shutdown();
  return stdout;
}

const { values, positionals } = parseArgs({ options: { every: { type: 'string' } }, allowPositionals: true });
const scripts = readdirSync(join(source, 't'))
  .filter((name) => SCRIPT.test(name))
  .sort()
  .filter((name, index) =>
    positionals.length ? positionals.includes(name.split('-')[0]!) : index % Number(values.every ?? 1) === 0,
  );
const totals = { passed: 0, failed: 0, skipped: 0, unfinished: 0 };
for (const script of scripts) {
  const output = await runScript(script, positionals.length > 0);
  const results = output.match(/^(not )?ok \d+ .*/gm) ?? [];
  // Git marks as TODO what is known to fail everywhere.
  const skipped = results.filter((line) => /# (skip|TODO)/.test(line));
  const failed = results.filter((line) => line.startsWith('not') && !skipped.includes(line));
  const passed = results.length - skipped.length - failed.length;
  const isFinished = /^1\.\.\d+/m.test(output);
  totals.passed += passed;
  totals.failed += failed.length;
  totals.skipped += skipped.length;
  totals.unfinished += Number(!isFinished);
  if (positionals.length) console.log(output);
  console.log(
    `${failed.length || !isFinished ? 'FAIL' : 'ok  '} ${script}: ${passed} passed${isFinished ? '' : ', unfinished'}`,
  );
  for (const line of failed) console.log(`       ${line}`);
}
console.log(
  `${scripts.length} scripts, ${totals.unfinished} unfinished: ${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`,
);
