import { reportFileName, writeReport } from './report-file.ts';
import type { Engine } from './engine.ts';

export interface ReportFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** From the engine's memory: the log in the player's files is only a copy. */
export function makeReport({ progress, options, missions, log }: Engine): ReportFile {
  const content = {
    uid: progress.uid,
    passport: progress.passport,
    title: options.title,
    missions: missions.map(({ id, title }) => ({ id, title })),
    madeAt: Date.now(),
    log: log.text.trimEnd().split('\n'),
  };
  return { name: reportFileName(content), bytes: writeReport(content) };
}
