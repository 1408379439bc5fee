import type { MissionSummary } from '../../game/state/events.ts';

interface Chapter {
  readonly title: string;
  readonly missions: MissionSummary[];
}

/** Runs of neighbours from one chapter: a teacher's list may come back to a chapter later. */
export function chaptersOf(missions: readonly MissionSummary[]): Chapter[] {
  const chapters: Chapter[] = [];
  missions.forEach((mission, index) => {
    if (mission.chapter.id !== missions[index - 1]?.chapter.id)
      chapters.push({ title: mission.chapter.title, missions: [] });
    chapters.at(-1)?.missions.push(mission);
  });
  return chapters;
}

export function countPassed(missions: readonly MissionSummary[]): number {
  return missions.filter(({ status }) => status === 'passed').length;
}
