/** Takes a picture of each of the player's lines, from what really happened. It only observes. */
import { Note } from '../../kernel/abi/shell-notes.ts';
import { pathOf } from '../../kernel/fs/resolve.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import type { Change } from '../line/changes.ts';
import type { Line, Observer } from '../line/observer.ts';
import type { GameEvents } from '../state/events.ts';
import { shownFrom } from '../state/layout.ts';
import type { FileChange, XrayEvent } from './picture.ts';
import { isGames, Recording } from './recording.ts';
import { visible } from './tap.ts';

const MOST_FILES = 20;

/** What the X-ray needs of a game. */
export interface Seen extends GameEvents {
  readonly observer: Observer;
  /** A mission or a lesson can turn it off. */
  readonly hasXray: boolean;
}

function fileChangeOf(change: Change, { journal, startCwd }: Line): FileChange {
  const name = visible(shownFrom(startCwd.path(), pathOf(change.at)));
  if (change.type === 'moved')
    return { type: 'moved', name, from: visible(shownFrom(startCwd.path(), pathOf(change.from))) };
  if (change.type !== 'rewritten') return { type: change.type, name };
  if (!journal.inodes.get(change.inode)?.emptyings) return { type: 'changed', name };
  return { type: change.inode.getSize() ? 'replaced' : 'emptied', name };
}

export function takeXrays(game: Seen, kernel: Kernel, tell: (event: XrayEvent) => void): void {
  const { observer } = game;
  let recording: Recording | undefined;
  let number = 0;
  kernel.probe = {
    hear(process, note) {
      if (note.kind === Note.LINE) {
        if (process !== observer.shell || !game.hasXray) return false;
        if (recording?.shell !== process) recording = new Recording(process);
      }
      return recording?.hear(process, note) ?? false;
    },
    moved: (process, fd, file, bytes) => recording?.moved(process, fd, file, bytes),
  };
  observer.events.on('line', (line) => {
    const parts = recording?.describe(line.startCwd.path()) ?? [];
    recording = undefined;
    // The game's own buttons would push the player's lines out.
    if (parts.every((part) => part.type === 'step' && isGames(part.turns[0]?.words ?? []))) return;
    const files = line.changes.slice(0, MOST_FILES).map((change) => fileChangeOf(change, line));
    const text = line.text.split('\n').map(visible).join('\n');
    tell({
      type: 'x-ray',
      picture: { number: ++number, text, parts, files, moreFiles: line.changes.length - files.length },
    });
  });
  game.subscribe(({ type }) => type === 'prompt' && (recording = undefined));
}
