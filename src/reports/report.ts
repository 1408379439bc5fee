/** What a student hands in: who they are, which missions they had, and the game's log. `docs/formats.md` describes it. */
import * as z from 'zod/mini';
import { chainIsIntact, parseLog } from '../game/log.ts';
import { decode, encode } from '../kernel/text.ts';
import { count, isTime } from '../packs/fields.ts';
import { toPlainText } from '../packs/import/plain-text.ts';
import { digest } from '../packs/digest.ts';
import { fileStem } from '../saves/file-name.ts';

const FORMAT = 'shellkeep-report';
const VERSION = 1;
export const REPORT_LIMITS = { bytes: 4 * 1024 * 1024, files: 5000 } as const;
const UID_SHOWN = 8;

const Content = z.object({
  /** Tells this game from any other. */
  uid: z.string(),
  passport: z.optional(z.object({ name: z.string(), email: z.optional(z.string()) })),
  title: z.optional(z.string()),
  missions: z.array(z.object({ id: z.string(), title: z.string() })),
  /** In milliseconds since 1970. */
  madeAt: count.check(isTime),
  log: z.array(z.string()),
});
const Envelope = z.looseObject({ format: z.literal(FORMAT), version: z.int(), seal: z.optional(z.string()) });

export type ReportContent = z.infer<typeof Content>;

export interface Report extends ReportContent {
  /** The log's chain is broken, or the rest no longer matches its seal. */
  readonly edited: boolean;
}

export type ReportFault = 'foreign' | 'damaged' | 'too large' | 'newer';

const MESSAGES: Record<ReportFault, string> = {
  foreign: 'not a report of Shellkeep',
  damaged: 'the report is incomplete or damaged',
  'too large': 'too large to be a report',
  newer: 'made by a newer version of Shellkeep',
};

export class ReportError extends Error {
  constructor(readonly fault: ReportFault) {
    super(MESSAGES[fault]);
  }
}

/** No secret goes into it: it shows a casual edit, and cannot stop a determined one. */
function sealOf(content: ReportContent): string {
  return digest(encode(JSON.stringify(Content.parse(content)).normalize()));
}

export function writeReport(content: ReportContent): Uint8Array<ArrayBuffer> {
  return encode(
    `${JSON.stringify({ format: FORMAT, version: VERSION, ...content, seal: sealOf(content) }, undefined, 1)}\n`,
  );
}

/** What stands for the name of an anonymous student. */
export function shortUid({ uid }: ReportContent): string {
  return uid.slice(0, UID_SHOWN);
}

export function reportFileName(content: ReportContent): string {
  return `report-${fileStem(content.passport?.name ?? '') || shortUid(content)}.json`;
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    // A report may have been opened and saved again on its way.
    return JSON.parse(decode(toPlainText('report.json', bytes)));
  } catch {
    throw new ReportError(decode(bytes.subarray(0, 100)).includes(FORMAT) ? 'damaged' : 'foreign');
  }
}

export function readReport(bytes: Uint8Array): Report {
  if (bytes.length > REPORT_LIMITS.bytes) throw new ReportError('too large');
  const { data: envelope } = Envelope.safeParse(parseJson(bytes));
  if (!envelope) throw new ReportError('foreign');
  if (envelope.version > VERSION) throw new ReportError('newer');
  const { data: content } = Content.safeParse(envelope);
  if (!content) throw new ReportError('damaged');
  const isSound = envelope.seal === sealOf(content) && chainIsIntact(parseLog(content.log.join('\n')), content.uid);
  return { ...content, edited: !isSound };
}
