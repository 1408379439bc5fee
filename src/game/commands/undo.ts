/** `gsh undo`: takes back the last command line that changed the player's files. */
import { pathOf } from '../../kernel/fs/resolve.ts';
import type { Change } from '../line/changes.ts';
import { UNDO_LIMITS, type Undoable } from '../line/undo-history.ts';
import { land } from '../missions/landing.ts';
import type { Call, Flow } from '../shell/call.ts';
import { shownFrom } from '../state/layout.ts';
import type { MessageName } from '../text/messages.ts';
import { printable } from '../text/width.ts';
import { type Command, REFUSED } from './command.ts';

const MOST_NAMES = 6;
const MIB = 1024 * 1024;
const FLOORS = { start: 'undoNothing', 'too large': 'undoTooLarge', forgotten: 'undoForgotten' } as const;
const REMEDIES: Record<Change['type'], MessageName> = {
  removed: 'undoRemoved',
  moved: 'undoMoved',
  rewritten: 'undoRewritten',
  retouched: 'undoRetouched',
  made: 'undoMade',
};

function describe({ engine, program }: Call, { text, changes }: Undoable): string[] {
  const nameOf = (change: Change): string =>
    printable(shownFrom(program.cwd, pathOf(change.type === 'moved' ? change.from : change.at)));
  const lines = Object.entries(REMEDIES).flatMap(([type, message]) => {
    const some = changes.filter((change) => change.type === type);
    const names = some.slice(0, MOST_NAMES).map(nameOf).join(', ');
    const count = some.length - MOST_NAMES;
    return names ? engine.say(message, { names: count > 0 ? engine.say('andMore', { names, count }) : names }) : [];
  });
  return [...(text ? [engine.say('undone', { line: printable(text) })] : []), ...lines];
}

/** The shell's directory may have gone, or have its old name back. */
function* findFooting(call: Call): Flow<void> {
  const { engine, program } = call;
  yield* land(call);
  engine.displaced = undefined;
  if (!call.program.files.stat(program.env.PWD ?? '.')) yield* call.shell('OLDPWD= builtin cd -P . 2>/dev/null');
}

export const undo: Command = function* (call, args) {
  const { engine } = call;
  if (args.length || engine.options.undo === false) {
    yield* args.length ? call.warn('usage', { usage: 'gsh undo' }) : call.warn('undoOff');
    return REFUSED;
  }
  yield* call.agenda.catchUp(call);
  const lines = call.observer.undo((line) => describe(call, line));
  if (typeof lines === 'string') {
    yield* call.warn(FLOORS[lines], { limit: UNDO_LIMITS.bytes / MIB });
    return REFUSED;
  }
  const isFirst = !engine.progress.missions.some(({ undos }) => undos);
  const record = engine.record(engine.current);
  record.undos = (record.undos ?? 0) + 1;
  engine.store();
  yield* findFooting(call);
  yield* call.print(`${lines.join('\n')}\n`);
  if (isFirst) yield* call.tell('undoIsNotReal', {}, 'cyan');
  return 0;
};
