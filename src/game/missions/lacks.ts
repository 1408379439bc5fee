/**
 * Finds what a mission's set-up has asked for in vain: a program, root or a network. A script goes on after such a
 * failure, and its status seldom tells. The mission would start without its data, and might pass on an empty answer.
 */
import { decode } from '../../base/text.ts';
import { Mode } from '../../kernel/abi/files.ts';
import { STDERR } from '../../kernel/process/descriptors.ts';
import type { Process } from '../../kernel/process/process.ts';
import { describeNeed, NETWORK, needOf, programName, SUPERUSERS } from '../../packs/needs.ts';
import type { Call, Flow } from '../shell/call.ts';
import { Place } from '../state/layout.ts';
import { scriptProcesses } from './hooks.ts';

/** A shell looks along PATH without telling the kernel what for, so only its words show that it gave up. */
const NOT_FOUND = /(?:^|: )([^\s:]+): (?:command )?not found$/m;
const NO_NETWORK = /^fatal: .*this machine has no network$/m;
const KEPT_CHARACTERS = 1000;

/** By the name of each program, or NETWORK: whether the complaint could be read, and was not thrown away. */
type Misses = Map<string, boolean>;

/** Returns the function that ends it. */
function listen(call: Call, misses: Misses): () => void {
  const { kernel } = call.engine;
  const isScripts = scriptProcesses(call);
  /** `execvp` fails in each directory before the right one. So a failure only counts once it is complained of. */
  const unfound = new WeakMap<Process, string>();
  const said = new WeakMap<Process, string>();

  function note(process: Process, name: string | undefined): void {
    if (!name || !isScripts(process)) return;
    const stream = process.descriptors.get(STDERR);
    const isDiscarded = stream?.inode.type === Mode.DEVICE && !stream.queue;
    misses.set(name, misses.get(name) || !isDiscarded);
  }

  function noteProgram(process: Process, path = ''): void {
    const name = programName(path);
    const isInstalled = [Place.SCRIPTS, '/usr/bin'].some((place) => kernel.files().stat(`${place}/${name}`));
    if (SUPERUSERS.includes(name) || !(isInstalled || name.includes('/'))) note(process, name);
  }

  const stops = [
    kernel.events.on('unfound', (process, path) => {
      if (programName(path) !== path) unfound.set(process, path);
    }),
    kernel.events.on('complaint', (process, bytes) => {
      const text = ((said.get(process) ?? '') + decode(bytes().subarray(0, KEPT_CHARACTERS))).slice(-KEPT_CHARACTERS);
      said.set(process, text.slice(text.lastIndexOf('\n') + 1));
      const path = unfound.get(process) ?? NOT_FOUND.exec(text)?.[1];
      if (path) noteProgram(process, path);
      if (NO_NETWORK.test(text)) note(process, NETWORK);
    }),
    kernel.events.on('executed', (process) => {
      unfound.delete(process);
      const { name, executable } = process.command;
      if (SUPERUSERS.includes(name) && executable?.directory.path() === Place.SCRIPTS) note(process, name);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

/** Runs a set-up that says whether it has succeeded. `lack` is why the mission cannot be played, in words. */
export function* watchLacks(
  call: Call,
  mission: string,
  setUp: Flow<boolean>,
): Flow<{ isReady: boolean; lack?: string }> {
  const misses: Misses = new Map();
  const stop = listen(call, misses);
  let succeeded;
  try {
    succeeded = yield* setUp;
  } finally {
    stop();
  }
  if (!misses.size) return { isReady: succeeded };
  // The parser of scripts is large, and hardly ever needed.
  const reader = yield* call.program.await(import('../../packs/lint/fallbacks.ts').catch(() => undefined));
  const [name] =
    [...misses].find(
      ([program, isSeen]) => (isSeen && !succeeded) || (reader?.reliesOn(call.engine.pack, mission, program, isSeen) ?? isSeen),
    ) ?? [];
  return name ? { isReady: false, lack: describeNeed(needOf(name)) } : { isReady: succeeded };
}
