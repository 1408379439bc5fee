/** Keeps the draft through a reload, and lists the lessons made in this browser. Their packs are kept with the saves. */
import * as z from 'zod/mini';
import { create } from 'zustand';
import { count } from '../../../base/fields.ts';
import { contentOf, lessonId } from '../../../lessons/identity.ts';
import { type Link, ListSettings } from '../../../lessons/settings.ts';
import { kept } from '../kept.ts';
import { draftLink, isUndecided, Lineage, noteShared, reopen, useLesson } from './store.ts';

const MOST_LESSONS = 200;
/** A draft that has been left for longer may have been handed out in a way that the page does not see. */
const SITTING_MILLISECONDS = 60 * 60 * 1000;

const Made = z.object({ settings: ListSettings, changedAt: count });
const keptLessons = kept('lessons', z.array(Made));
const keptDraft = kept('draft', z.object({ settings: ListSettings, lineage: Lineage, changedAt: count }));

/** The latest first. */
export const useMade = create(() => ({ lessons: keptLessons.read() ?? [] }));

/** Another tab may have changed the list meanwhile. */
function replace(id: string, settings: ListSettings | undefined): void {
  const before = keptLessons.read() ?? [];
  const old = before.find((made) => lessonId(made.settings) === id);
  if (JSON.stringify(old?.settings) === JSON.stringify(settings && ListSettings.parse(settings))) return;
  const added = settings ? [{ settings: ListSettings.parse(settings), changedAt: Date.now() }] : [];
  const lessons = [...added, ...before.filter((made) => made !== old)].slice(0, MOST_LESSONS);
  keptLessons.write(lessons);
  useMade.setState({ lessons });
}

export function forgetLesson(settings: ListSettings): void {
  replace(lessonId(settings), undefined);
}

/** An address that is still being typed is left out. */
function storable({ settings }: Link): ListSettings | undefined {
  const { pack } = settings;
  return (
    ListSettings.safeParse(settings).data ??
    ListSettings.safeParse({ ...settings, pack: pack && { ...pack, url: undefined } }).data
  );
}

function keepDraft(answerBefore: Lineage['answer']): void {
  const lesson = useLesson.getState();
  const settings = storable(draftLink(lesson));
  if (!settings) return;
  const { lineage } = lesson;
  keptDraft.write({ settings, lineage, changedAt: Date.now() });
  // Whichever of the two answers does not stand leaves no trace in the list. Later changes leave the other lesson alone.
  const given = lineage.answer !== answerBefore && lineage.answer;
  if (given === 'same') replace(lineage.freshId, undefined);
  if (given === 'new' && lineage.origin) replace(lessonId(lineage.origin), lineage.origin);
  const isBlank = contentOf(settings) === contentOf({}) && !lineage.shared;
  const isOnlyOpened =
    lineage.origin &&
    !lineage.answer &&
    JSON.stringify(settings) === JSON.stringify(ListSettings.parse(lineage.origin));
  const isListed = useMade.getState().lessons.some((made) => lessonId(made.settings) === lessonId(settings));
  if (!isBlank && !isUndecided(lesson) && !(isOnlyOpened && isListed)) replace(lessonId(settings), settings);
}

async function takeUpDraft(): Promise<void> {
  const draft = keptDraft.read();
  if (!draft) return;
  await reopen(draft, draft.lineage);
  const isOld = Date.now() - draft.changedAt > SITTING_MILLISECONDS;
  if (isOld && contentOf(draft.settings) !== contentOf({}) && !isUndecided(useLesson.getState())) noteShared();
}

let resuming: Promise<void> | undefined;

/** Call this once the site's missions are there. */
export function resumeDraft(): Promise<void> {
  return (resuming ??= takeUpDraft().finally(() => useLesson.subscribe((_, { lineage }) => keepDraft(lineage.answer))));
}
