/** Makes a linked module into a program that the kernel can suspend, copy and resume. */
import { join } from 'node:path';
import { keyOfFiles } from '../cache.ts';
import { tolerateCasts } from './casts.ts';
import { Module } from './module.ts';
import { markPoints } from './points.ts';
import { makeResumable } from './resumable.ts';
import { Runtime } from './runtime.ts';
import { Suspenders } from './suspenders.ts';

let key: string | undefined;

/** Changes whenever the same linked module would be finished differently. */
export function postLinkKey(): string {
  return (key ??= keyOfFiles(import.meta.dirname, join(import.meta.dirname, '../../../src/kernel/abi/frames.ts')));
}

export function finishProgram(linked: Uint8Array, { castsFunctions = false } = {}): Uint8Array<ArrayBuffer> {
  const module = new Module(linked);
  if (castsFunctions) tolerateCasts(module);
  const suspenders = new Suspenders(module);
  const runtime = new Runtime(module);
  [...module.functions].forEach((func, index) => {
    if (!func.code || !suspenders.functions.has(func)) return;
    func.code = makeResumable(runtime, func, index, markPoints(module, suspenders, func));
  });
  runtime.export();
  const finished = module.encode();
  // Compiling names the function and the fault, which running it would only show as "Exec format error".
  new WebAssembly.Module(finished);
  return finished;
}
