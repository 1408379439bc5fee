/** The subcommands of `gsh`. A name that is not here is looked for among the missions' own, as `_gsh_NAME`. */
import { SystemError } from '../../kernel/abi/errno.ts';
import { missionPath } from '../state/layout.ts';
import type { Call, Flow } from '../shell/call.ts';
import { assignments, quote } from '../text/quote.ts';
import { assert, count } from './assert.ts';
import { auto } from './auto.ts';
import { check } from './check.ts';
import { type Command, FAILED, REFUSED } from './command.ts';
import { env } from './env.ts';
import { exit, leave } from './exit.ts';
import { goal } from './goal.ts';
import { goto } from './goto.ts';
import { hardreset } from './hardreset.ts';
import { fullHelp, help } from './help.ts';
import { hint } from './hint.ts';
import { log } from './log.ts';
import { index } from './mission-index.ts';
import { pcm, plm } from './position.ts';
import { protect, unprotect } from './protect.ts';
import { report } from './report.ts';
import { reset } from './reset.ts';
import { resetstatic } from './resetstatic.ts';
import { save } from './save.ts';
import { skip } from './skip.ts';
import { stat } from './stat.ts';
import { test } from './test.ts';
import { undo } from './undo.ts';
import { systemconfig, version } from './version.ts';
import { welcome } from './welcome.ts';

const COMMANDS = new Map<string, Command>(
  Object.entries({
    assert,
    auto,
    check,
    env,
    exit,
    goal,
    goto,
    hardreset,
    help,
    HELP: fullHelp,
    hint,
    index,
    log,
    pcm,
    plm,
    protect,
    report,
    reset,
    resetstatic,
    save,
    skip,
    stat,
    systemconfig,
    test,
    undo,
    unprotect,
    version,
    welcome,
  }),
);

/** What packs of older releases of GameShell call. Tab does not offer them. */
const OLD_COMMANDS = new Map<string, Command>([['assert_check', (call, args) => assert(call, ['check', ...args])]]);

export function commandNames(): string[] {
  return [...COMMANDS.keys()];
}

function* runCustom(call: Call, name: string, args: readonly string[]): Flow<number> {
  const command = quote(`_gsh_${name}`);
  if (yield* call.shell(`builtin command -v ${command} >/dev/null`)) {
    call.observer.noteUnknownToGsh(name);
    yield* call.warn('unknownCommand', { command: name });
    if (call.engine.isTesting) yield* count(call, false, ['gsh', name, ...args]);
    return REFUSED;
  }
  const { id, number } = call.engine.current;
  const context = assignments({ MISSION_NB: number, MISSION_DIR: missionPath(id) });
  return yield* call.shell([context, command, ...args.map(quote)].join(' '));
}

/** Left to the kernel, a file that cannot be written would be reported under the orchestrator's name. */
function* dispatch(call: Call, name: string, args: readonly string[]): Flow<number> {
  try {
    return yield* (COMMANDS.get(name) ?? OLD_COMMANDS.get(name))?.(call, args) ?? runCustom(call, name, args);
  } catch (error) {
    if (!(error instanceof SystemError)) throw error;
    yield* call.program.printError(error.reportedBy(`gsh ${name}`));
    return REFUSED;
  }
}

/** `inherited` is not empty within a `gsh` that was given `--abort`. */
export function* runCommand(call: Call, [inherited, name, ...words]: readonly string[]): Flow<number> {
  if (!name) {
    yield* call.warn('missingCommand');
    return REFUSED;
  }
  const aborts = words[0] === '--abort';
  const args = words.slice(aborts ? 1 : 0);
  if (aborts) yield* call.shell('__gsh_abort=1');
  call.engine.repair();
  const status = yield* dispatch(call, name, args);
  return status === FAILED && (aborts || inherited) ? yield* leave(call, 1) : status;
}
