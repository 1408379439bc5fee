/** Finds the host's LLVM, and sets up the environment in which packages are compiled for the kernel. */
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';

/** Debian and Ubuntu, then Homebrew on Apple silicon and on Intel. */
const LLVM_FOLDERS = ['/usr/lib/llvm-19/bin', '/opt/homebrew/opt/llvm@19/bin', '/usr/local/opt/llvm@19/bin'];

/** Old C that newer compilers reject by default still has to build. */
const DEFAULT_CFLAGS =
  '-Os -w -Wno-implicit-function-declaration -Wno-implicit-int -Wno-int-conversion -Wno-incompatible-function-pointer-types';

export const JOBS = availableParallelism();

/** The compiler driver's name in a sysroot's `bin`. It is found through PATH, so makefiles record no path. */
export const COMPILER = 'wasm-cc';

function llvmFolder(): string {
  const chosen = process.env['SHELLKEEP_LLVM'];
  const folder = (chosen ? [chosen] : LLVM_FOLDERS).find((candidate) => existsSync(join(candidate, 'clang')));
  if (!folder) throw new Error('clang 19 is not installed. `npm start` installs it, or says how to.');
  return folder;
}

/** Built from nothing, so that the user's CFLAGS or locale cannot change what the cache holds. */
export function compilerEnvironment(sysroot: string, cflags = ''): NodeJS.ProcessEnv {
  const llvm = llvmFolder();
  return {
    PATH: [join(sysroot, 'bin'), process.env['PATH'], llvm].join(delimiter),
    HOME: process.env['HOME'],
    TMPDIR: process.env['TMPDIR'],
    LC_ALL: 'C',
    SYSROOT: sysroot,
    CLANG: join(llvm, 'clang'),
    CC: COMPILER,
    CFLAGS: `${DEFAULT_CFLAGS} ${cflags}`.trim(),
    AR: join(llvm, 'llvm-ar'),
    RANLIB: join(llvm, 'llvm-ranlib'),
    CC_FOR_BUILD: join(llvm, 'clang'),
    CFLAGS_FOR_BUILD: '-w -Wno-implicit-function-declaration -Wno-implicit-int',
    BUILD_CC: join(llvm, 'clang'),
    PKG_CONFIG: 'false',
    JOBS: String(JOBS),
    MAKEFLAGS: `-j${JOBS}`,
  };
}
