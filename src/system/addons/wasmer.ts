/** Makes add-ons executable, and installs `wasmer`, which runs one that is not. */
import { say } from '../../base/words.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import type { ProgramContext } from '../../kernel/native/context.ts';
import type { Task } from '../../kernel/native/program.ts';
import { installManualPage, type ManualPage } from '../manual.ts';
import { sourceOf } from './formats.ts';
import type { AddonHost } from './host.ts';
import type { Source } from './protocol.ts';
import { AddonRunner, CANNOT_RUN } from './runner.ts';

const SYNOPSIS = 'wasmer run [-e COMMAND] FILE [--] [ARGUMENT]...';
const MISUSE = 2;

const MANUAL: ManualPage = {
  summary: 'run a WASI or WASIX program',
  sections: {
    SYNOPSIS,
    DESCRIPTION: `Runs FILE, a WebAssembly module or a .webc package, with the Wasmer
SDK. Such a file can also be made executable, and run by its name.

The program has your permissions, and no network.`,
    OPTIONS: `-e COMMAND, --entrypoint COMMAND
       Which of a package's commands to run. By default, the one
       named as the file is, or else the package's main one.`,
    'EXIT STATUS': "The program's; 126 if it cannot start, 134 if it crashes.",
  },
};

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function moduleFault(source: Source): string | undefined {
  try {
    if (source.type === 'module') new WebAssembly.Module(source.bytes as Uint8Array<ArrayBuffer>);
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message.replace(/^WebAssembly\.Module\(\): /, '') : String(error);
  }
}

function* wasmer(context: ProgramContext, runner: AddonRunner): Task<number> {
  const [, action, ...words] = context.argv;
  if (action === '--help' || action === '-h') {
    yield* context.print(`Usage: ${SYNOPSIS}\n`);
    return 0;
  }
  const command = words[0] === '-e' || words[0] === '--entrypoint' ? words.splice(0, 2)[1] : undefined;
  const [path, ...args] = words;
  if (action !== 'run' || !path || path.startsWith('-')) {
    yield* context.printError(`Usage: ${SYNOPSIS}\n`);
    return MISUSE;
  }
  if (args[0] === '--') args.shift();
  const source = sourceOf(yield* context.readFile(path));
  const fault = source && moduleFault(source);
  if (!source || fault) {
    const reason = fault
      ? say('broken module: {fault}', { fault })
      : say('neither a WebAssembly module nor a .webc package');
    yield* context.printError(`wasmer: ${path}: ${reason}\n`);
    return CANNOT_RUN;
  }
  return yield* runner.run(context, { source, name: command ?? nameOf(path), nameIsExact: Boolean(command), args });
}

export function installWasmer(kernel: Kernel, host: AddonHost | undefined): void {
  const runner = new AddonRunner(host);
  kernel.install('/usr/bin/wasmer', (context) => wasmer(context, runner));
  installManualPage(kernel.files(), 'wasmer', MANUAL);
  kernel.nativePrograms.addInterpreter((content) => {
    const source = sourceOf(content);
    if (!source || moduleFault(source)) return undefined;
    return (context) => {
      const [path = '', ...args] = context.argv;
      return runner.run(context, { source, name: nameOf(path), nameIsExact: source.type === 'registry', args });
    };
  });
}
