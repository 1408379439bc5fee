/** Has the SDK load a job's program and run it in a sandbox whose directories are the kernel's. */
import { say } from '../../../base/words.ts';
import { STDERR, STDOUT } from '../../../kernel/process/descriptors.ts';
import { ADDON_LIMITS } from '../limits.ts';
import type { Call, Job, Report } from '../protocol.ts';
import { limitMemory } from './memory-limit.ts';
import type { ChildThread, Sdk, ThreadPlatform } from './sdk.ts';

type Client = ReturnType<Sdk['WasmerCore']['create']>;
type Package = Awaited<ReturnType<Client['loadPackage']>>;

const OUTPUT_BYTES = 64 * 1024;

/** The SDK starts its pool through the global `Worker`. This one passes our reports on to the kernel. */
function installWorker(platform: ThreadPlatform, { mounts, terminals }: Job): void {
  const fail = (message: string): void => platform.post({ addon: { type: 'failed', message } satisfies Report });
  let threads = 0;
  class Worker {
    onmessage: ((event: { data: unknown }) => void) | null = null;
    private readonly thread: ChildThread | undefined;

    constructor() {
      const receive = (data: unknown): void =>
        'addon' in Object(data) ? platform.post(data) : this.onmessage?.({ data });
      const limit = ADDON_LIMITS.threads;
      if (++threads > limit) fail(say('it needs more than {limit} threads', { limit }));
      else this.thread = platform.startThread(receive, fail);
    }

    postMessage(message: { type?: string }): void {
      this.thread?.post(message.type === 'init' ? { ...message, job: { mounts, terminals } } : message);
    }

    terminate(): void {
      threads--;
      this.thread?.terminate();
    }
  }
  Object.assign(globalThis, { Worker });
  // Neither is used, as every thread runs one script that holds the SDK. Unset, they are looked for.
  platform.sdk.setSDKUrl('unused');
  platform.sdk.setWorkerUrl('unused');
}

function load(client: Client, { source, name }: Job): Promise<Package> {
  // Without `=`, a version also stands for later ones.
  if (source.type === 'registry') return client.loadPackage(source.specifier.replace('@', '@='));
  if (source.type === 'package') return client.loadPackageBytes(source.bytes);
  // The SDK takes fewer names than a file may have.
  const command = name.replace(/[^\w.+-]/g, '_').replace(/^\.*$/, 'main');
  return client.createPackage({
    modules: { main: source.bytes },
    commands: { [command]: { module: 'main' } },
    files: {},
  });
}

function chooseCommand(program: Package, { name, nameIsExact }: Job): string {
  if (program.hasCommand(name)) return name;
  const { commands, entrypoint } = program;
  const main = entrypoint ?? (commands.length === 1 ? commands[0] : undefined);
  if (main && !nameIsExact) return main;
  // Translators: "none" stands for the commands of a package that has none.
  throw new Error(
    say('the package has no command {name}; it has: {commands}', {
      name,
      commands: commands.join(', ') || say('none'),
    }),
  );
}

export interface Running {
  /** Comes after the last of the output. */
  readonly status: Promise<number>;
  give(input: Uint8Array): Promise<void>;
}

async function forward(call: Call, fd: number, read: () => Promise<Uint8Array | null>): Promise<void> {
  for (let bytes; (bytes = await read());) call('write', fd, 0, bytes);
}

export async function launch(platform: ThreadPlatform, call: Call, job: Job): Promise<Running> {
  const { sdk } = platform;
  await sdk.default({ module_or_path: await platform.loadCore() });
  limitMemory();
  installWorker(platform, job);
  const client = sdk.WasmerCore.create({ cache: { mode: 'disabled' }, parallelism: 1 });
  const program = await load(client, job);
  call('loaded');

  const builder = client.sandbox();
  builder.package(program);
  builder.network('disabled');
  job.mounts.forEach((path, number) => builder.mountHost(path, number, false));
  const command = (await builder.start()).commandRef(program, chooseCommand(program, job));
  command.args([...job.args]);
  command.currentDir(job.cwd);
  for (const [name, value] of Object.entries(job.env)) command.env(name, value);
  command.stdinMode('pipe');
  command.stdoutMode('pipe');
  command.stderrMode('pipe');
  const process = await command.spawn();
  const ended = Promise.all([
    process.wait(),
    forward(call, STDOUT, () => process.readStdout(OUTPUT_BYTES)),
    forward(call, STDERR, () => process.readStderr(OUTPUT_BYTES)),
  ]);
  return {
    status: ended.then(([{ exitCode }]) => exitCode),
    // A program may end, or close its input, at any time.
    give: (input) => (input.length ? process.writeStdin(input) : process.closeStdin()).catch(() => {}),
  };
}
