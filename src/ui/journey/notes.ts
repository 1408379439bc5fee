/** The notebook's content: the commands that the goals met so far have explained, each where it first came up. */
import type { MissionSummary } from '../../game/state/events.ts';
import { parseBlocks, type Usage } from '../goal/blocks.ts';
import { chaptersOf } from './chapters.ts';

interface NotebookPage {
  readonly title: string;
  readonly notes: readonly Usage[];
}

export function writeNotebook(
  missions: readonly MissionSummary[],
  goals: Readonly<Record<string, string>>,
): NotebookPage[] {
  const noted = new Set<string>();
  const notesOf = ({ id, status, commands }: MissionSummary): Usage[] => {
    const explained = parseBlocks(goals[id] ?? '').filter((block) => block.type === 'usage');
    if (explained.length || status !== 'passed') return explained;
    return commands.map((command) => ({ type: 'usage', command, explanation: [] }));
  };
  return chaptersOf(missions)
    .map(({ title, missions: inChapter }) => ({
      title,
      notes: inChapter.flatMap(notesOf).filter(({ command }) => !noted.has(command) && noted.add(command)),
    }))
    .filter(({ notes }) => notes.length > 0);
}
