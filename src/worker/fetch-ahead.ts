/** In the worker: while the player reads and types, gets the chapters and programs that the coming missions will use. */
import { decode } from '../base/text.ts';
import type { GameEvents, MissionSummary } from '../game/state/events.ts';
import { chapterArrival, foldersOfMission } from '../packs/chapter-files.ts';
import { baseName, locate, type Pack, walk } from '../packs/pack.ts';
import type { Asset, Catalogue } from '../system/catalogue.ts';

/** This mission and the next. */
const NEAR = 2;
/** The page draws the prompt first. After the very first, it has much else to do. */
const PAUSE_MILLISECONDS = { first: 1000, later: 50 };
const SCRIPT = /(?<!(^|\/)test)\.sh$|(^|\/)s?bin\//;
const LARGEST_SCRIPT = 64 * 1024;
const COMMENT = /^[ \t]*#.*/gm;
/** A word where a command can stand. */
const COMMAND = /(?:^|[;|&(`!]|\b(?:then|do|else|if|while|until|xargs|exec))[ \t]*([a-z][\w.-]*)/gm;

/** The commands in a mission's scripts and solution, and in those of the dummies that serve it. */
function commandsOf(pack: Pack, mission: string): string[] {
  return foldersOfMission(pack, mission).flatMap((id) => {
    const directory = locate(pack, id)?.node;
    return [...(directory?.type === 'directory' ? walk(directory) : [])].flatMap(([path, node]) => {
      const isScript = node.type === 'file' && SCRIPT.test(path) && node.content.length <= LARGEST_SCRIPT;
      const script = isScript ? decode(node.content).replace(COMMENT, '') : '';
      return [...script.matchAll(COMMAND)].map(([, name = '']) => name);
    });
  });
}

export interface Supplies {
  readonly catalogue: Catalogue;
  fetchAhead(assets: readonly Asset[]): void;
}

/** With `isLesson`, that is all the missions that are left: the network may not last the hour. */
export function fetchAhead(game: GameEvents, pack: Pack, supplies: Supplies, isLesson: boolean): void {
  const programs = new Map(
    supplies.catalogue.packages
      .flatMap(({ files }) => files)
      .flatMap((file) =>
        file.kind === 'program' ? file.paths.map((path) => [baseName(path), file.asset] as const) : [],
      ),
  );
  const seen = new Set<string>();
  let pause = PAUSE_MILLISECONDS.first;
  let coming: readonly MissionSummary[] = [];

  async function supply(missions: readonly MissionSummary[]): Promise<void> {
    for (const { id } of missions) {
      if (seen.has(id)) continue;
      await chapterArrival(pack, id);
      seen.add(id);
      supplies.fetchAhead(commandsOf(pack, id).flatMap((name) => programs.get(name) ?? []));
      // Keys are not kept waiting.
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  game.subscribe((event) => {
    if (event.type === 'journey')
      coming = event.missions.slice(event.current - 1).slice(0, isLesson ? undefined : NEAR);
    // What fails here is asked for again when it is needed.
    if (event.type === 'prompt') setTimeout(() => void supply(coming).catch(() => {}), pause);
    if (event.type === 'command') pause = PAUSE_MILLISECONDS.later;
  });
}
