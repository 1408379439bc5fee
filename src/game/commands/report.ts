/** `gsh report`: the file that a student hands in. */
import { makeReport } from '../state/report.ts';
import type { Command } from './command.ts';

export const report: Command = function* (call) {
  const { name, bytes } = makeReport(call.engine);
  const { handOut } = call.engine.options;
  if (!handOut) call.program.files.writeFile(name, bytes);
  yield* call.tell('reported', { file: handOut?.('report', name, bytes) ?? name });
  return 0;
};
