/** What a student hands in: who they are, which missions they had, and the game's log. `docs/formats.md` describes it. */
import * as z from 'zod/mini';
import { encode } from '../../base/text.ts';
import { count, isTime } from '../../base/fields.ts';
import { digest } from '../../base/digest.ts';
import { fileStem } from '../../base/file-name.ts';

export const REPORT_FORMAT = 'shellkeep-report';
export const REPORT_VERSION = 2;
const UID_SHOWN = 8;
/** Of the student's name, and of the lesson's, in the name of the file. */
const LONGEST_PART = 30;

const passport = { name: z.string(), email: z.optional(z.string()) };
const tally = z.optional(z.record(z.string(), count));

/** What version 2 has added is optional, so a report of version 1 keeps its seal. */
export const ReportContent = z.object({
  /** Tells this game from any other. */
  uid: z.string(),
  passport: z.optional(z.object(passport)),
  /** What the passport said before, and until when. */
  corrections: z.optional(z.array(z.object({ ...passport, until: count.check(isTime) }))),
  lesson: z.optional(z.object({ id: z.string(), edition: z.optional(count) })),
  title: z.optional(z.string()),
  missions: z.array(
    z.object({ id: z.string(), title: z.string(), reasons: tally, slips: tally, undos: z.optional(count) }),
  ),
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
  const student = fileStem(content.passport?.name ?? '', LONGEST_PART) || shortUid(content);
  const lesson = fileStem(content.title ?? '', LONGEST_PART) || content.lesson?.id.slice(0, UID_SHOWN);
  return `${['report', student, lesson].filter(Boolean).join('-')}.json`;
}
