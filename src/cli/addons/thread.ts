/** An add-on's thread, in Node. */
import { readFile } from 'node:fs/promises';
import { parentPort } from 'node:worker_threads';
import type { Sdk } from '../../system/addons/threads/sdk.ts';
import { serveThread } from '../../system/addons/threads/serve.ts';
import { startThread } from './start-thread.ts';

const CORE_FOLDER = new URL('../pkg/', import.meta.resolve('@wasmer/sdk'));

const post = (message: unknown): void => parentPort?.postMessage(message);
// The SDK's pool answers through the global function that a browser's workers have.
Object.assign(globalThis, { postMessage: post });

const sdk: Sdk = await import(new URL('wasmer_sdk_js.js', CORE_FOLDER).href);
const loadCore = (): Promise<Uint8Array<ArrayBuffer>> => readFile(new URL('wasmer_sdk_js_bg.wasm', CORE_FOLDER));
parentPort?.on('message', serveThread({ sdk, loadCore, post, startThread }));
