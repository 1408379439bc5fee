/** Starts `thread.ts` on a thread of Node's. A bundle of the command line has it beside itself, as `THREAD_BUNDLE`. */
import { mkdirSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { threadId, Worker } from 'node:worker_threads';
import type { ChildThread } from '../../system/addons/threads/sdk.ts';

export const THREAD_BUNDLE = 'addon-thread.js';

/** Other processes may be reading or making the same file. `core` leads from there to the SDK's WebAssembly. */
export function bundleThread(path: string, core: string): void {
  const esbuild: typeof import('esbuild') = createRequire(import.meta.url)('esbuild');
  const outfile = `${path}.${process.pid}.${threadId}`;
  const entryPoints = [fileURLToPath(new URL('thread.ts', import.meta.url))];
  const define = { CORE_ADDRESS: JSON.stringify(core) };
  mkdirSync(dirname(path), { recursive: true });
  esbuild.buildSync({ entryPoints, outfile, define, bundle: true, platform: 'node', format: 'esm' });
  renameSync(outfile, path);
}

/** In a checkout it is bundled at first use: a TypeScript loader would add most of a second to each thread's start. */
function findScript(): URL {
  if (!import.meta.url.endsWith('.ts')) return new URL(THREAD_BUNDLE, import.meta.url);
  const bundle = new URL(`../../../.generated/${THREAD_BUNDLE}`, import.meta.url);
  bundleThread(fileURLToPath(bundle), '../node_modules/@wasmer/sdk/pkg/wasmer_sdk_js_bg.wasm');
  return bundle;
}

let script: URL | undefined;

export function startThread(onMessage: (message: unknown) => void, onError: (message: string) => void): ChildThread {
  const worker = new Worker((script ??= findScript()), { execArgv: [] });
  worker.on('message', onMessage);
  worker.on('error', (error) => onError(error.message));
  return { post: (message) => worker.postMessage(message), terminate: () => void worker.terminate() };
}
