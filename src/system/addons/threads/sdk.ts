/**
 * The part of @wasmer/sdk that is used: its compiled core, in `pkg/`. The package's entry points have no way to mount
 * our files, and they bring in networking code that is under the AGPL.
 */
import type * as Core from '../../../../node_modules/@wasmer/sdk/pkg/wasmer_sdk_js.js';

interface PoolWorker {
  handle(task: unknown): Promise<void>;
  collectSharedObjects(): void;
}

/** The SDK's own declarations leave the pool out. */
export type Sdk = typeof Core & { ThreadPoolWorker: new (id: number) => PoolWorker };

export interface ChildThread {
  post(message: unknown): void;
  terminate(): void;
}

/** What Node or a browser gives to each thread. */
export interface ThreadPlatform {
  readonly sdk: Sdk;
  loadCore(): Promise<Core.InitInput>;
  /** To the thread that started this one. */
  post(message: unknown): void;
  /** Starts another thread of the same script. */
  startThread(onMessage: (message: unknown) => void, onError: (message: string) => void): ChildThread;
}
