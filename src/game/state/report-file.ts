/** What a student hands in: who they are, which missions they had, and the game's log. `docs/formats.md` describes it. */
import * as z from 'zod/mini';
import { encode } from '../../base/text.ts';
import { count, isTime } from '../../base/fields.ts';
import { digest } from '../../base/digest.ts';
import { fileStem } from '../../base/file-name.ts';

export const REPORT_FORMAT = 'shellkeep-report';
export const REPORT_VERSION = 1;
const UID_SHOWN = 8;

export const ReportContent = z.object({
  /** Tells this game from any other. */
  uid: z.string(),
  passport: z.optional(z.object({ name: z.string(), email: z.optional(z.string()) })),
  title: z.optional(z.string()),
  missions: z.array(z.object({ id: z.string(), title: z.string() })),
  /** In milliseconds since 1970. */
  madeAt: count.check(isTime),
  log: z.array(z.string()),
});

export type ReportContent = z.infer<typeof ReportContent>;

/** No secret goes into it: it shows a casual edit, and cannot stop a determined one. */
export function sealOf(content: ReportContent): string {
  return digest(encode(JSON.stringify(ReportContent.parse(content)).normalize()));
}

export function writeReport(content: ReportContent): Uint8Array<ArrayBuffer> {
  return encode(
    `${JSON.stringify({ format: REPORT_FORMAT, version: REPORT_VERSION, ...content, seal: sealOf(content) }, undefined, 1)}\n`,
  );
}

/** What stands for the name of an anonymous student. */
export function shortUid({ uid }: ReportContent): string {
  return uid.slice(0, UID_SHOWN);
}

export function reportFileName(content: ReportContent): string {
  return `report-${fileStem(content.passport?.name ?? '') || shortUid(content)}.json`;
}
