/** The process that stands for an add-on: it starts the threads, answers their calls, and takes them with it. */
import { currentSpeech, say } from '../../base/words.ts';
import * as Errno from '../../kernel/abi/errno.ts';
import { Signal } from '../../kernel/abi/signals.ts';
import type { ProgramContext } from '../../kernel/native/context.ts';
import type { Task } from '../../kernel/native/program.ts';
import { TaskGroup } from '../../kernel/native/task-group.ts';
import { STDERR, STDIN, STDOUT } from '../../kernel/process/descriptors.ts';
import { Downloads } from './downloads.ts';
import { explainFailure } from './failures.ts';
import { fileCalls, type Handlers } from './file-calls.ts';
import type { AddonHost } from './host.ts';
import { ADDON_LIMITS } from './limits.ts';
import { AddonError, Answerer, type Calls, type Job, type Report } from './protocol.ts';

export const CANNOT_RUN = 126;
/** As a shell reports a program that aborts. */
const CRASHED = 128 + Signal.ABRT;

/** The SDK has its own. */
const NEVER_MOUNTED = ['bin', 'sbin', 'dev', 'proc', 'workspace'];
/** A package brings its own libraries and settings. */
const LEFT_TO_PACKAGES = ['usr', 'lib', 'etc'];

type Invocation = Pick<Job, 'source' | 'name' | 'nameIsExact' | 'args'>;

function errorName(errno: number): string {
  return Object.entries(Errno).find(([, value]) => value === errno)?.[0] ?? 'EIO';
}

function mountsFor({ files }: ProgramContext, { source }: Invocation): string[] {
  const hidden = source.type === 'module' ? NEVER_MOUNTED : [...NEVER_MOUNTED, ...LEFT_TO_PACKAGES];
  const names = files
    .list('/')
    .filter((name) => !hidden.includes(name) && files.stat(`/${name}`)?.type === 'directory');
  return names.map((name) => `/${name}`);
}

export class AddonRunner {
  private running = 0;

  constructor(private readonly host: AddonHost | undefined) {}

  *run(context: ProgramContext, invocation: Invocation): Task<number> {
    const { host } = this;
    this.running++;
    try {
      if (!host || host.unavailable) throw new AddonError(host?.unavailable ?? say('add-on programs cannot run here'));
      if (this.running > ADDON_LIMITS.running) {
        throw new AddonError(say('at most {limit} add-on programs run at once', { limit: ADDON_LIMITS.running }));
      }
      return yield* supervise(context, host, invocation);
    } catch (error) {
      if (!(error instanceof AddonError)) throw error;
      yield* context.printError(`${invocation.name}: ${error.message}\n`);
      return CANNOT_RUN;
    } finally {
      this.running--;
    }
  }
}

function* supervise(context: ProgramContext, host: AddonHost, invocation: Invocation): Task<number> {
  const { source, name } = invocation;
  const { cwd, env, files } = context;
  const mounts = mountsFor(context, invocation);
  if (cwd !== '/' && !mounts.some((mount) => `${cwd}/`.startsWith(`${mount}/`))) {
    throw new AddonError(say('this add-on program cannot see {cwd}: run it from another directory', { cwd }));
  }
  if (files.stat(cwd)?.type !== 'directory') throw new AddonError(say('the working directory cannot be reached'));

  // Translators: these follow "This command", or the command's name.
  const need =
    source.type === 'registry'
      ? say('needs the package {name}', { name: source.specifier })
      : say('needs other packages');
  const downloads = new Downloads(context, host, need);
  let instances = 0;
  let isFeeding = false;
  function* feed(length: number): Task<undefined> {
    thread.post({ type: 'input', bytes: yield* context.read(STDIN, length) });
    isFeeding = false;
  }

  const handlers: Handlers<keyof Calls> = {
    ...fileCalls(context),
    download: (request) => downloads.get(request),
    *loaded() {
      yield* downloads.keep();
    },
    *starting() {
      return ++instances === 1;
    },
    *refuse(reason) {
      throw new AddonError(say('cannot start: {reason}', { reason }));
    },
    *lack(name) {
      throw new AddonError(say('cannot start: missing import {name}', { name }));
    },
    *feed(length) {
      if (!isFeeding) tasks.add(feed(length));
      isFeeding = true;
    },
  };

  const answerer = new Answerer();
  function* obey(report: Report): Task<number | undefined> {
    if (report.type === 'exited' && !instances)
      throw new AddonError(say('cannot start: the module could not be linked'));
    if (report.type === 'exited') return report.status;
    if (report.type === 'failed') {
      const reason = explainFailure(report.message);
      if (!instances) throw new AddonError(say('cannot start: {reason}', { reason }));
      yield* context.printError(`${say('{name}: crashed: {reason}', { name, reason })}\n`);
      return CRASHED;
    }
    if (report.type === 'rest') return void answerer.answerAgain(report.reply, report.ticket);
    try {
      const handler = handlers[report.name] as (...args: unknown[]) => Task<unknown>;
      answerer.answer(report.reply, { value: yield* handler(...report.args) });
    } catch (error) {
      if (!(error instanceof Errno.SystemError)) throw error;
      answerer.answer(report.reply, { code: errorName(error.errno) });
    }
    return undefined;
  }

  const tasks = new TaskGroup<number>();
  const thread = host.startThread((report) => tasks.add(obey(report)));
  try {
    const terminals = [STDIN, STDOUT, STDERR].map((fd) => context.isTerminal(fd));
    thread.post({ type: 'job', ...invocation, env: { ...env }, cwd, mounts, terminals, speech: currentSpeech() });
    return yield* tasks.run();
  } finally {
    thread.terminate();
    downloads.stop();
  }
}
