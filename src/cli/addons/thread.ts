/** An add-on's thread, in Node. */
import { readFile } from 'node:fs/promises';
import { parentPort } from 'node:worker_threads';
import * as sdk from '../../../node_modules/@wasmer/sdk/pkg/wasmer_sdk_js.js';
import type { Sdk } from '../../system/addons/threads/sdk.ts';
import { serveThread } from '../../system/addons/threads/serve.ts';
import { startThread } from './start-thread.ts';

/** The address of the SDK's core, from this file's bundle. `bundleThread` fills it in. */
declare const CORE_ADDRESS: string;

const post = (message: unknown): void => parentPort?.postMessage(message);
// The SDK's pool answers through the global function that a browser's workers have.
Object.assign(globalThis, { postMessage: post });

const loadCore = (): Promise<Uint8Array<ArrayBuffer>> => readFile(new URL(CORE_ADDRESS, import.meta.url));
parentPort?.on('message', serveThread({ sdk: sdk as Sdk, loadCore, post, startThread }));
