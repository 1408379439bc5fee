/** Reads a report that was handed in, and finds out whether it has been edited. */
import * as z from 'zod/mini';
import { defineTexts, textsOf } from '../base/words.ts';
import { chainIsIntact, parseLog } from '../game/state/log.ts';
import { REPORT_FORMAT, REPORT_VERSION, ReportContent, sealOf } from '../game/state/report-file.ts';
import { decode } from '../base/text.ts';
import { toPlainText } from '../packs/import/plain-text.ts';

export const REPORT_LIMITS = { bytes: 4 * 1024 * 1024, files: 5000 } as const;

const Envelope = z.looseObject({ format: z.literal(REPORT_FORMAT), version: z.int(), seal: z.optional(z.string()) });

export interface Report extends ReportContent {
  /** The log's chain is broken, or the rest no longer matches its seal. */
  readonly edited: boolean;
}

export type ReportFault = 'foreign' | 'damaged' | 'too large' | 'newer';

const reportFaults = defineTexts('reports', {
  foreign: 'not a report of Shellkeep',
  damaged: 'the report is incomplete or damaged',
  'too large': 'too large to be a report',
  newer: 'made by a newer version of Shellkeep',
} satisfies Record<ReportFault, string>);

export class ReportError extends Error {
  constructor(readonly fault: ReportFault) {
    super(textsOf(reportFaults)[fault]);
  }
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    // A report may have been opened and saved again on its way.
    return JSON.parse(decode(toPlainText('report.json', bytes)));
  } catch {
    throw new ReportError(decode(bytes.subarray(0, 100)).includes(REPORT_FORMAT) ? 'damaged' : 'foreign');
  }
}

export function readReport(bytes: Uint8Array): Report {
  if (bytes.length > REPORT_LIMITS.bytes) throw new ReportError('too large');
  const { data: envelope } = Envelope.safeParse(parseJson(bytes));
  if (!envelope) throw new ReportError('foreign');
  if (envelope.version > REPORT_VERSION) throw new ReportError('newer');
  const { data: content } = ReportContent.safeParse(envelope);
  if (!content) throw new ReportError('damaged');
  const isSound = envelope.seal === sealOf(content) && chainIsIntact(parseLog(content.log.join('\n')), content.uid);
  return { ...content, edited: !isSound };
}
