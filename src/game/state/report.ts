import { type ReportContent, reportFileName, writeReport } from './report-file.ts';
import type { Engine } from './engine.ts';

export interface ReportFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** From the engine's memory: the log in the player's files is only a copy. */
export function makeReport(engine: Engine): ReportFile {
  const { progress, options, missions, log } = engine;
  const content: ReportContent = {
    uid: progress.uid,
    passport: progress.passport,
    corrections: progress.corrections,
    lesson: options.lesson,
    title: options.title,
    missions: missions.map((mission) => {
      const { reasons, slips, undos } = engine.record(mission);
      return { id: mission.id, title: mission.title, reasons, slips, undos };
    }),
    madeAt: Date.now(),
    log: log.text.trimEnd().split('\n'),
  };
  return { name: reportFileName(content), bytes: writeReport(content) };
}
