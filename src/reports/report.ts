/** Reads a report that was handed in, and finds out whether it has been edited. */
import * as z from 'zod/mini';
import { defineTexts, textsOf } from '../base/words.ts';
import { chainIsIntact, parseLog } from '../game/state/log.ts';
import { REPORT_FORMAT, REPORT_VERSION, ReportContent, sealOf } from '../game/state/report-file.ts';
import { decode } from '../base/text.ts';
import { readingsOf } from './code-pages.ts';

export const LARGEST_REPORT = 4 * 1024 * 1024;
const SNIFFED_BYTES = 400;
const CODE_PAGES = [
  ...[1250, 1251, 1253, 1254, 1255, 1256, 1257, 874].map((number) => `windows-${number}`),
  ...['macintosh', 'ibm850', 'ibm866', 'gbk', 'big5', 'shift_jis', 'euc-kr'],
];

const Envelope = z.looseObject({ format: z.literal(REPORT_FORMAT), version: z.int(), seal: z.optional(z.string()) });

export interface Report extends ReportContent {
  /** The log's chain is broken, or the rest no longer matches its seal. */
  readonly edited: boolean;
}

export type ReportFault = 'foreign' | 'damaged' | 'too large' | 'newer' | 'save';

const reportFaults = defineTexts('reports', {
  foreign: 'not a report of Shellkeep',
  damaged: 'the report is incomplete or damaged',
  'too large': 'too large to be a report',
  newer: 'made by a newer version of Shellkeep',
  save: 'a saved game, not a report',
} satisfies Record<ReportFault, string>);

export class ReportError extends Error {
  constructor(readonly fault: ReportFault) {
    super(textsOf(reportFaults)[fault]);
  }
}

function parseJson(text: string): unknown {
  try {
    // A report may have been pasted under a heading.
    return JSON.parse(text.slice(text.search(/^[ \t]*\{/m), text.lastIndexOf('}') + 1));
  } catch {
    return undefined;
  }
}

function fromJson(json: unknown): Report {
  const { data: envelope } = Envelope.safeParse(json);
  if (!envelope) throw new ReportError('foreign');
  if (envelope.version > REPORT_VERSION) throw new ReportError('newer');
  const { data: content } = ReportContent.safeParse(envelope);
  if (!content) throw new ReportError('damaged');
  const isSound = envelope.seal === sealOf(content) && chainIsIntact(parseLog(content.log.join('\n')), content.uid);
  return { ...content, edited: !isSound };
}

/** It may have been saved again on its way, in a code page. The right one is that under which its seal holds. */
export function readReport(bytes: Uint8Array): Report {
  if (bytes.length > LARGEST_REPORT) throw new ReportError('too large');
  const start = decode(bytes.subarray(0, SNIFFED_BYTES)).replaceAll('\0', '');
  const looksLikeOne = start.includes(REPORT_FORMAT);
  if (start.startsWith('shellkeep-save')) throw new ReportError('save');
  let first: Report | undefined;
  for (const { text } of readingsOf(bytes, looksLikeOne ? CODE_PAGES : [])) {
    const json = parseJson(text);
    const report = json === undefined ? undefined : fromJson(json);
    if (report && !report.edited) return report;
    first ??= report;
  }
  if (!first) throw new ReportError(looksLikeOne ? 'damaged' : 'foreign');
  return first;
}
