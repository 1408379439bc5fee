import type { MissionSummary } from '../../game/state/events.ts';

export type Chapter = MissionSummary['chapter'] & { readonly missions: MissionSummary[] };

/** Runs of neighbours from one chapter: a teacher's list may come back to a chapter later. */
export function chaptersOf(missions: readonly MissionSummary[]): Chapter[] {
  const chapters: Chapter[] = [];
  missions.forEach((mission, index) => {
    if (mission.chapter.id !== missions[index - 1]?.chapter.id) chapters.push({ ...mission.chapter, missions: [] });
    chapters.at(-1)?.missions.push(mission);
  });
  return chapters;
}

/** A teacher's list that mixes the two has only one path. */
export function splitPaths(chapters: readonly Chapter[]): [core: Chapter[], branches: Chapter[]] {
  const core = chapters.filter(({ branchesFrom }) => !branchesFrom);
  const isInOrder = core.every((chapter, index) => chapter === chapters[index]);
  return isInOrder ? [core, chapters.slice(core.length)] : [[...chapters], []];
}

export function countPassed(missions: readonly MissionSummary[]): number {
  return missions.filter(({ status }) => status === 'passed').length;
}
