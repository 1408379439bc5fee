/**
 * Runs a package's `configure`. Left alone, it starts the compiler hundreds of times to ask the same questions about
 * the C library as every other package, so its cache starts out filled with recorded answers.
 */
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { run, type CommandOptions } from './command.ts';

export const FACTS_FILE = join(import.meta.dirname, '../configure/facts.sh');
/** Only saves time: it holds what configure would find by itself, and so is no part of any cache key. */
const ANSWERS_FILE = join(import.meta.dirname, '../configure/answers.cache');
const CACHE_FILE = 'config.cache';

const COMMON_ARGUMENTS = [
  '--host=wasm32-unknown-linux-musl',
  // Any system that differs from the host makes this a cross build, in which nothing else depends on it.
  '--build=x86_64-unknown-linux-gnu',
  '--prefix=/usr',
  '--sysconfdir=/etc',
  '--localstatedir=/var',
  `--cache-file=${CACHE_FILE}`,
];

const ANSWER = /^(\w+_cv_\w+)=\$\{\1=(.*)\}$/;
/** Answers about the build machine, or that depend on a package's own options and libraries. */
const UNSHARED =
  /^(ac_cv_(env|prog|path|build|host|target|lib|search)|lt_|acl_|pkg_|am_cv_(prog|make|CC|path|ar_))|curses|term(cap|info|lib|_h)|tinfo/;

export async function configure(args: readonly string[], options: CommandOptions & { cwd: string }): Promise<void> {
  await copyFile(ANSWERS_FILE, join(options.cwd, CACHE_FILE));
  // coreutils refuses to be configured by root, for the sake of a test that a cross build skips.
  const env = { ...options.env, CONFIG_SITE: FACTS_FILE, FORCE_UNSAFE_CONFIGURE: '1' };
  await run('bash', ['./configure', ...COMMON_ARGUMENTS, ...args], { ...options, env, label: 'configure' });
}

/** Adds what configure found in a source tree to the recorded answers, except what its arguments dictated. */
export async function recordAnswers(sourceTree: string, args: readonly string[]): Promise<void> {
  const dictated = new Set(`${args.join('\n')}\n${await readFile(FACTS_FILE, 'utf8')}`.match(/^\w+(?==)/gm));
  const answers = new Map<string, string>();
  for (const file of [join(sourceTree, CACHE_FILE), ANSWERS_FILE]) {
    for (const line of (await readFile(file, 'utf8')).split('\n')) {
      const [, name, value = ''] = ANSWER.exec(line) ?? [];
      const namesHostPath = /(^|[\s'"])\/\w/.test(value);
      if (name && !UNSHARED.test(name) && !dictated.has(name) && !namesHostPath) answers.set(name, line);
    }
  }
  const header = '# Written by `npm run programs -- --record NAME`. See docs/programs.md.';
  await writeFile(ANSWERS_FILE, [header, ...[...answers.values()].sort(), ''].join('\n'));
}
