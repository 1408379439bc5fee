/**
 * The script of every add-on thread. The one that the kernel starts gets a job, and launches it. The SDK starts the
 * others, its pool, on which programs run.
 */
import { adoptSpeech } from '../../../base/words.ts';
import { type Call, createCaller, type FileCalls, type Input, type Job, type Report } from '../protocol.ts';
import { adaptGuests } from './guest.ts';
import { launch, type Running } from './launch.ts';
import { limitMemory } from './memory-limit.ts';
import type { ThreadPlatform } from './sdk.ts';

/** The SDK's first message to a thread of its pool. `job` is our addition. */
interface PoolStart {
  readonly type: 'init';
  readonly id: number;
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly job: Pick<Job, 'mounts' | 'terminals'>;
}

type Message =
  Job | Input | PoolStart | { type: 'wasmer-dispatch'; payload: unknown } | { type: 'wasmer-collect-shared' };

/** How many of a call's first arguments are paths within the mount. */
const PATH_ARGUMENTS: Readonly<Record<string, number>> = {
  stat: 1,
  readDir: 1,
  open: 1,
  mkdir: 1,
  remove: 1,
  rename: 2,
};

/** Gives the SDK the kernel's files, and the kernel's downloads in place of the network. */
function connect(call: Call, mounts: readonly string[]): void {
  Object.assign(globalThis, {
    __wasmerHostFileSystem(mount: number, name: keyof FileCalls | 'flush' | 'sync', args: unknown[]) {
      if (name === 'flush' || name === 'sync') return undefined;
      const absolute = (path: unknown): unknown => [mounts[mount], path].filter(Boolean).join('/');
      const own = args.map((value, i) => (i < (PATH_ARGUMENTS[name] ?? 0) ? absolute(value) : value));
      return call(name, ...(own as Parameters<FileCalls[typeof name]>));
    },
    async fetch(request: Request) {
      const { url, method } = request;
      const headers: [string, string][] = [];
      request.headers.forEach((value, name) => headers.push([name, value]));
      const bytes = call('download', { url, method, headers, body: await request.text() });
      return new Response(bytes as Uint8Array<ArrayBuffer>);
    },
  });
}

/** Returns the listener for the thread's messages. */
export function serveThread(platform: ThreadPlatform): (message: unknown) => void {
  const { sdk } = platform;
  const report = (addon: Report): void => platform.post({ addon });
  const call = createCaller(report);
  let running: Promise<Running> | undefined;
  let worker: InstanceType<typeof sdk.ThreadPoolWorker> | undefined;

  async function receive(message: Message): Promise<void> {
    switch (message.type) {
      case 'job':
        adoptSpeech(message.speech);
        connect(call, message.mounts);
        running = launch(platform, call, message);
        return report({ type: 'exited', status: await (await running).status });
      case 'input':
        return (await running)?.give(message.bytes);
      case 'init':
        connect(call, message.job.mounts);
        sdk.initSync({ module: message.module, memory: message.memory });
        limitMemory();
        adaptGuests(call, message.job.terminals);
        worker = new sdk.ThreadPoolWorker(message.id);
        return;
      case 'wasmer-collect-shared':
        return worker?.collectSharedObjects();
      default:
        return worker?.handle(message.type === 'wasmer-dispatch' ? message.payload : message);
    }
  }

  return (message) => {
    receive(message as Message).catch((error) => {
      report({ type: 'failed', message: error instanceof Error ? error.message : String(error) });
    });
  };
}
