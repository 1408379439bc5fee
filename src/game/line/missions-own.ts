import type { Process } from '../../kernel/process/process.ts';

/** Missions' scripts and programs, and whatever they start, are told their directory. */
export function belongsToMission(process: Process): boolean {
  return process.command.environment.some((entry) => /^MISSION_DIR=./.test(entry));
}
