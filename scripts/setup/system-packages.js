/** Installs what the build and the tests need from the system, where allowed. Otherwise, says how to. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { ASIDE, isOnPath, run } from './commands.js';

const LLVM = '/usr/lib/llvm-19';
const BREW_PREFIXES = ['/opt/homebrew', '/usr/local'];

const command = (name, apt = name, brew = undefined) => ({ isPresent: () => isOnPath(name), apt, brew });

/** Homebrew's LLVM comes in other parts than Debian's, and whoever sets SHELLKEEP_LLVM brings a whole one. */
const llvmPart = (debianPath, apt, brewPath, brew) => ({
  isPresent: () =>
    Boolean(process.env.SHELLKEEP_LLVM) ||
    existsSync(`${LLVM}/${debianPath}`) ||
    BREW_PREFIXES.some((prefix) => existsSync(`${prefix}/${brewPath}`)),
  apt,
  brew,
});

export const BUILD_TOOLS = [
  llvmPart('bin/clang', 'clang-19', 'opt/llvm@19/bin/clang', 'llvm@19'),
  llvmPart('bin/llvm-ar', 'llvm-19', 'opt/llvm@19/bin/llvm-ar', 'llvm@19'),
  llvmPart('bin/wasm-ld', 'lld-19', 'opt/lld@19/bin/wasm-ld', 'lld@19'),
  llvmPart(
    'lib/clang/19/lib/wasi/libclang_rt.builtins-wasm32.a',
    'libclang-rt-19-dev-wasm32',
    'opt/wasi-runtimes',
    'wasi-runtimes',
  ),
  command('make'),
  command('patch'),
  command('xz', 'xz-utils', 'xz'),
  command('groff', 'groff-base', 'groff'),
  command('tic', 'ncurses-bin', 'ncurses'),
];

export const TEST_TOOLS = [
  {
    isPresent: () =>
      ['/usr/lib/wasm32-wasi/libc.a', ...BREW_PREFIXES.map((prefix) => `${prefix}/opt/wasi-libc`)].some(existsSync),
    apt: 'wasi-libc',
    brew: 'wasi-libc',
  },
  command('shellcheck', 'shellcheck', 'shellcheck'),
];

/** WebKitGTK has no headless mode, so it needs a display, and draws nothing without a font. */
const WEBKIT = [
  command('WebKitWebDriver', 'webkit2gtk-driver'),
  command('Xvfb', 'xvfb'),
  { isPresent: () => existsSync('/usr/share/fonts'), apt: 'fonts-dejavu-core' },
];

export const BROWSERS = [
  {
    isPresent: () => ['chromium', 'chromium-browser'].some(isOnPath) || existsSync('/Applications/Chromium.app'),
    apt: 'chromium',
    ubuntu: 'chromium-browser',
    brew: 'chromium',
  },
  {
    isPresent: () =>
      Boolean(process.env.FIREFOX) ||
      ['firefox-esr', 'firefox'].some(isOnPath) ||
      existsSync('/Applications/Firefox.app'),
    apt: 'firefox-esr',
    ubuntu: 'firefox',
    brew: 'firefox',
  },
  ...WEBKIT,
];

/** 'debian', 'ubuntu', 'macos', or undefined. */
function thisSystem() {
  if (process.platform === 'darwin') return 'macos';
  if (!isOnPath('apt-get')) return undefined;
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  return /^ID(_LIKE)?=.*ubuntu/m.test(release) ? 'ubuntu' : 'debian';
}

function packagesFor(system, tools) {
  const names = tools.map((tool) => ({ debian: tool.apt, ubuntu: tool.ubuntu ?? tool.apt, macos: tool.brew })[system]);
  return [...new Set(names.filter(Boolean))];
}

/** The commands that install `tools`: for one system, or for each when it is not one that we know. */
export function installAdvice(tools, system) {
  const apt = (name) => `sudo apt-get update && sudo apt-get install ${packagesFor(name, tools).join(' ')}`;
  const brewed = packagesFor('macos', tools);
  const commands = {
    debian: `Debian:  ${apt('debian')}`,
    ubuntu: `Ubuntu:  ${apt('ubuntu')}`,
    macos: `macOS:   xcode-select --install${brewed.length > 0 ? `; brew install ${brewed.join(' ')}` : ''}`,
  };
  const lines = system ? [commands[system]] : Object.values(commands);
  return `Some tools are missing. Install them, then run this again:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

/** What to put before a command to run it as root without asking for a password, or undefined. */
function rootPrefix() {
  if (process.getuid?.() === 0) return [];
  return spawnSync('sudo', ['-n', 'true'], { stdio: 'ignore' }).status === 0 ? ['sudo', '-n'] : undefined;
}

export async function ensureSystemPackages(tools) {
  const missing = () => tools.filter((tool) => !tool.isPresent());
  if (missing().length === 0) return;
  const system = thisSystem();
  const prefix = system === 'debian' || system === 'ubuntu' ? rootPrefix() : undefined;
  if (prefix) {
    const packages = packagesFor(system, missing());
    const [program, ...args] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-q'];
    const aptGet = (...words) =>
      run(program, [...args, ...words], { stdio: ASIDE }).catch((error) => console.error(error.message));
    console.error(`Installing ${packages.join(', ')}…`);
    await aptGet('update');
    await aptGet('install', '-y', '--no-install-recommends', ...packages);
  }
  if (missing().length > 0) throw new Error(installAdvice(missing(), system));
}

/** `others` are installed in the same go, or named in the same advice. */
export async function ensureBrowsers(others = []) {
  const hasWebKit = process.platform === 'linux';
  if (!hasWebKit) console.error('WebKitGTK can only be driven on Linux: the tests in WebKit will be skipped.');
  await ensureSystemPackages([...others, ...BROWSERS.filter((tool) => hasWebKit || !WEBKIT.includes(tool))]);
}
