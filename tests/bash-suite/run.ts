/**
 * Runs bash's own test suite, from the source that the build unpacked, on the kernel.
 * Usage: npm run test:bash [-- NAME...]. With names, it also prints their differences.
 */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { loginEnvironment, PLAYER } from '../../src/system/user.ts';
import { Builder } from '../../wasm/build/builder.ts';
import { defaultCacheFolder } from '../../wasm/build/cache.ts';
import { compileProbe } from '../../wasm/build/probe.ts';
import { loadRecipes } from '../../wasm/build/recipe.ts';
import { usualOrigins } from '../../wasm/build/origins.ts';
import { boot } from '../support/shell.ts';

const HELPERS = ['recho', 'zecho', 'printenv', 'xcase'];
const NOT_TESTS = ['all', 'minimal', 'gprof'];
const TIME_LIMIT = 300_000;
const TESTS = `${PLAYER.home}/tests`;

const cacheFolder = defaultCacheFolder();
const builder = new Builder({ recipes: await loadRecipes(), cacheFolder, origins: usualOrigins(cacheFolder) });
const { source } = builder.workTree('bash');
if (!existsSync(join(source, 'tests')))
  throw new Error(`${source} is missing. Empty ${cacheFolder} and run: npm run programs`);

const includes = [source, join(source, 'include')].map((folder) => `-I${folder}`);
const helpers = await Promise.all(
  HELPERS.map((name) =>
    compileProbe(join(source, `support/${name}.c`), ['-w', '-std=gnu89', '-DHAVE_CONFIG_H', ...includes]),
  ),
);
const names = readdirSync(join(source, 'tests')).filter((name) => statSync(join(source, 'tests', name)).isFile());

/** Each test prints the differences between what it got and what it expects, and fails if there are any. */
async function runTest(test: string) {
  const kernel = boot();
  const files = kernel.files(PLAYER);
  files.mkdir(TESTS);
  for (const name of names) {
    const path = join(source, 'tests', name);
    files.writeFile(`${TESTS}/${name}`, readFileSync(path), statSync(path).mode & 0o777);
  }
  HELPERS.forEach((name, i) => files.writeFile(`${TESTS}/${name}`, helpers[i]!, 0o755));
  for (const header of ['version.h', 'config.h', 'y.tab.c'])
    files.writeFile(`${PLAYER.home}/${header}`, readFileSync(join(source, header)));

  const base = loginEnvironment();
  const env = {
    ...base,
    PATH: `${TESTS}:${base.PATH}`,
    THIS_SH: '/bin/bash',
    BASH_TSTOUT: '/tmp/got',
    TMPDIR: '/tmp',
    BUILD_DIR: PLAYER.home,
  };
  const stdio = kernel.createTerminal({ rows: 24, columns: 80 }, () => {});
  const shell = kernel.spawn({
    argv: ['sh', '-c', `sh run-${test} > /tmp/differences`],
    env,
    cwd: TESTS,
    user: PLAYER,
    stdio,
  });
  const timer = setTimeout(() => kernel.shutdown(), TIME_LIMIT);
  const status = await shell.exited;
  clearTimeout(timer);
  kernel.shutdown();
  const differences = files.readText('/tmp/differences');
  return { passed: status === 0 && !/^[<>] /m.test(differences), differences };
}

const chosen = process.argv.slice(2);
const all = names.flatMap((name) => /^run-([\w-]+)$/.exec(name)?.[1] ?? []).filter((name) => !NOT_TESTS.includes(name));
const tests = chosen.length ? chosen : all;
let passes = 0;
for (const test of tests) {
  const { passed, differences } = await runTest(test);
  console.log(`${passed ? 'ok  ' : 'FAIL'} ${test}`);
  if (passed) passes++;
  else if (chosen.length) console.log(differences);
}
console.log(`${passes} passed, ${tests.length - passes} failed`);
