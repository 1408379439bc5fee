/**
 * Stands between a program and the SDK's system calls, where the SDK falls short of a Unix process. The SDK has no hook
 * for that, so each program's imports are changed as its instance is made.
 */
import type { Call, Job } from '../protocol.ts';
import { listingHooks } from './listings.ts';
import { nameHooks } from './names.ts';
import { directoryHooks } from './working-directory.ts';
import { streamHooks } from './streams.ts';

type SystemCall = (...args: number[]) => number;
/** By the name of a system call. A hook gets the SDK's version of it, then the call's arguments. */
export type Hooks = Record<string, (original: SystemCall, ...args: number[]) => number>;

export interface Guest {
  readonly call: Call;
  readonly terminals: Job['terminals'];
  /** False for the program's further threads and children. */
  readonly isFirst: boolean;
  /** Valid until the memory grows. */
  memory(): DataView;
  bytes(address: number, length: number): Uint8Array;
}

const SYSTEM_MODULES = ['wasi_snapshot_preview1', 'wasi_unstable', 'wasix_32v1'];
/** The rest are for threads, memory and libraries. Left out is the SDK's way to run JavaScript, and so to go online. */
const OFFERED_MODULES = [...SYSTEM_MODULES, 'wasi', 'env', 'GOT.mem', 'GOT.func'];

/** The SDK keeps the reason to itself. */
function link(instantiate: () => WebAssembly.Instance, call: Call): WebAssembly.Instance {
  try {
    return instantiate();
  } catch (error) {
    return call('refuse', String(error));
  }
}

export function adaptGuests(call: Call, terminals: Job['terminals']): void {
  // The SDK reads this list before it prepares anything for a module.
  const { imports: listImports } = WebAssembly.Module;
  const refuse = ({ module, name }: WebAssembly.ModuleImportDescriptor): never => call('lack', `${module}.${name}`);
  WebAssembly.Module.imports = (module) =>
    listImports(module).map((entry) => (OFFERED_MODULES.includes(entry.module) ? entry : refuse(entry)));

  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, [module, imports = {}]: [WebAssembly.Module, WebAssembly.Imports?]) {
      for (const entry of WebAssembly.Module.imports(module)) {
        if (imports[entry.module]?.[entry.name] === undefined) refuse(entry);
      }
      if (!SYSTEM_MODULES.some((name) => imports[name])) return new Instance(module, imports);

      const buffer = (): ArrayBuffer => ((imports.env?.memory ?? instance.exports.memory) as WebAssembly.Memory).buffer;
      const guest: Guest = {
        call,
        terminals,
        isFirst: call('starting'),
        memory: () => new DataView(buffer()),
        bytes: (address, length) => new Uint8Array(buffer(), address >>> 0, length),
      };
      // WASIX's C library knows the working directory.
      const hasOwnDirectory = Boolean(imports.wasix_32v1?.getcwd);
      // Each layer stands in front of those before it.
      const hooks = [
        streamHooks(guest),
        listingHooks(guest),
        nameHooks(guest, hasOwnDirectory),
        hasOwnDirectory ? {} : directoryHooks(guest),
      ];
      for (const calls of SYSTEM_MODULES.map((name) => imports[name] ?? {})) {
        for (const [name, hook] of hooks.flatMap((layer) => Object.entries(layer))) {
          const original = calls[name];
          if (typeof original === 'function')
            calls[name] = (...args: number[]) => hook(original as SystemCall, ...args);
        }
      }
      const instance: WebAssembly.Instance = link(() => new Instance(module, imports), call);
      return instance;
    },
  });
}
