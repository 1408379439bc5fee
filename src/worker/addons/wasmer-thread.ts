/** An add-on's thread, in a browser. This script and the SDK's core are only fetched for games that have add-ons. */
import * as sdk from '../../../node_modules/@wasmer/sdk/pkg/wasmer_sdk_js.js';
import coreAddress from '../../../node_modules/@wasmer/sdk/pkg/wasmer_sdk_js_bg.wasm?url';
import { say } from '../../base/words.ts';
import type { Sdk } from '../../system/addons/threads/sdk.ts';
import { serveThread } from '../../system/addons/threads/serve.ts';
import { asThread } from './as-thread.ts';

// While a job runs, these two globals are the SDK's way to its pool and to the kernel's downloads.
const BrowserWorker = Worker;
const browserFetch = fetch;

async function loadCore(): Promise<ArrayBuffer> {
  const response = await browserFetch(coreAddress).catch(() => undefined);
  if (!response?.ok) throw new Error(say('the Wasmer SDK could not be downloaded'));
  return response.arrayBuffer();
}

const listen = serveThread({
  sdk: sdk as Sdk,
  loadCore,
  post: (message) => postMessage(message),
  startThread: (...listeners) => asThread(new BrowserWorker(location.href, { type: 'module' }), ...listeners),
});
addEventListener('message', ({ data }) => listen(data));
