/** The lesson being prepared. It outlives the page's components, so a look at the class results loses nothing. */
import * as z from 'zod/mini';
import { create } from 'zustand';
import { languageChain } from '../../../base/languages.ts';
import { hashPassword } from '../../../game/state/password.ts';
import { combinePacks } from '../../../packs/combine.ts';
import { openArchive } from '../../../packs/import/open-archive.ts';
import { asEditOf, contentOf, newLessonId } from '../../../lessons/identity.ts';
import { fitsInLink, makeLink, type SharedPack } from '../../../lessons/make-link.ts';
import { CAMPAIGN_EDITION, type Link, ListSettings } from '../../../lessons/settings.ts';
import { listMissions } from '../../../packs/mission-list.ts';
import { fetchWholePack } from '../../../packs/pack-bytes.ts';
import type { Pack } from '../../../packs/pack.ts';
import type { Asset } from '../../../system/catalogue.ts';
import { download } from '../../../worker/downloads.ts';
import { packFor } from '../../../worker/site-pack.ts';
import { keepPack, keptPack } from '../../saves/storage.ts';
import { thisSite } from '../../session/site.ts';

const TYPING_PAUSE_MILLISECONDS = 300;

export interface OwnPack extends SharedPack {
  readonly pack: Pack;
}

/** Which lesson the draft is. */
export const Lineage = z.object({
  /** Its id as a new lesson. */
  freshId: z.string(),
  /** The lesson that it is being changed from, which students may have begun. */
  origin: z.optional(ListSettings),
  /** Whether it is that same lesson. */
  answer: z.optional(z.enum(['same', 'new'])),
  /** As it was last handed out. The next change makes that the origin. */
  shared: z.optional(ListSettings),
});
export type Lineage = z.infer<typeof Lineage>;

interface Lesson {
  /** The site's own missions, once they are downloaded. */
  readonly site?: Pack;
  readonly own?: OwnPack;
  /** All that can be chosen from. */
  readonly pack?: Pack;
  readonly missions: readonly string[];
  readonly settings: Omit<ListSettings, 'pack' | 'missions'>;
  /** The pack of a reopened link, which this browser does not have. */
  readonly absentPack?: ListSettings['pack'];
  /** A reopened link has only the hash. */
  readonly typedPassword?: string;
  /** The password has changed, and its hash is not ready. */
  readonly hashing: boolean;
  readonly lineage: Lineage;
}

const blank = (): Lesson => ({
  missions: [],
  settings: { passport: true, campaign: CAMPAIGN_EDITION },
  own: undefined,
  absentPack: undefined,
  typedPassword: undefined,
  hashing: false,
  lineage: { freshId: newLessonId() },
});

export const useLesson = create<Lesson>(blank);

export function draftLink({ settings, missions, own, absentPack, lineage }: Lesson): Link {
  const link = makeLink({ ...settings, missions: [...missions] }, own);
  const content = { ...link.settings, pack: link.settings.pack ?? absentPack };
  const { origin, answer, freshId } = lineage;
  const isEdit = origin && answer !== 'new';
  return { ...link, settings: isEdit ? asEditOf(origin, content) : { ...content, id: freshId, edition: undefined } };
}

/** Whether the link has to wait for the teacher's answer. A change of rules alone is the same lesson. */
export function isUndecided(lesson: Lesson): boolean {
  const { origin, answer } = lesson.lineage;
  return origin !== undefined && !answer && contentOf(origin) !== contentOf(draftLink(lesson).settings);
}

export function answerLineage(answer: Lineage['answer']): void {
  useLesson.setState(({ lineage }) => ({ lineage: { ...lineage, answer, shared: undefined } }));
}

export function noteShared(): void {
  useLesson.setState((lesson) => ({ lineage: { ...lesson.lineage, shared: draftLink(lesson).settings } }));
}

// Next week's lesson is often made by changing this week's, and must not take over its games unasked.
useLesson.subscribe((lesson) => {
  const { shared } = lesson.lineage;
  if (shared && contentOf(shared) !== contentOf(draftLink(lesson).settings))
    useLesson.setState({ lineage: { freshId: newLessonId(), origin: shared } });
});

export function startLesson(): void {
  useLesson.setState(({ site }) => ({ ...blank(), pack: site }));
}

let wantedSitePack: Asset | undefined;

export function missionsOf(pack: Pack, entries?: readonly string[]): string[] {
  return listMissions(pack, entries).entries.flatMap(({ id, dummy }) => (dummy ? [] : id));
}

/** In the language of the page, for the titles and goals. */
export async function loadSitePack(language: string): Promise<void> {
  const { address, packs } = thisSite();
  const asset = (wantedSitePack = packFor(packs, languageChain([language])));
  const site = await fetchWholePack(asset, (part) => download(address, part));
  if (asset !== wantedSitePack) return;
  useLesson.setState(({ own }) => ({ site, pack: own ? combinePacks(site, own.pack) : site }));
}

export function changeSettings(change: Lesson['settings']): void {
  useLesson.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

/** The hash is slow on purpose, so it waits for a pause in the typing. */
export function typePassword(typed: string): void {
  const isCurrent = (): boolean => useLesson.getState().typedPassword === typed;
  useLesson.setState({ typedPassword: typed, hashing: true });
  setTimeout(async () => {
    const password = typed && isCurrent() ? await hashPassword(typed) : undefined;
    if (!isCurrent()) return;
    changeSettings({ password });
    useLesson.setState({ hashing: false });
  }, TYPING_PAUSE_MILLISECONDS);
}

/** A new mission goes where the pack has it, for as long as the list is in the pack's order. */
export function choose(ids: readonly string[], wanted: boolean): void {
  useLesson.setState(({ missions, pack }) => {
    if (!wanted) return { missions: missions.filter((id) => !ids.includes(id)) };
    const all = pack ? missionsOf(pack) : [];
    const inOrder = (list: readonly string[]): string[] => all.filter((id) => list.includes(id));
    const longer = [...new Set([...missions, ...ids])];
    return { missions: inOrder(missions).join() === missions.join() ? inOrder(longer) : longer };
  });
}

/** A title that the teacher wrote stays. `usual` are those of the ready lessons. */
export function takeReadyLesson(title: string, missions: readonly string[], usual: readonly string[]): void {
  useLesson.setState(({ settings }) => ({
    missions,
    settings: settings.title && !usual.includes(settings.title) ? settings : { ...settings, title },
  }));
}

export function move(id: string, position: number): void {
  useLesson.setState(({ missions }) => ({
    missions: missions.filter((other) => other !== id).toSpliced(position, 0, id),
  }));
}

/** The chosen missions that are no longer there leave the list. */
export function setOwnPack(own: OwnPack | undefined): void {
  useLesson.setState(({ site, missions }) => {
    const pack = site && own ? combinePacks(site, own.pack) : site;
    const available = new Set(pack && missionsOf(pack));
    return { own, pack, absentPack: undefined, missions: missions.filter((id) => available.has(id)) };
  });
}

/** `lineage` is that of a draft that goes on. */
export async function reopen(link: Link, lineage?: Lineage): Promise<void> {
  const { missions = [], pack: named, ...settings } = link.settings;
  const archive = link.archive ?? (named && (await keptPack(named.sha256)));
  if (named && link.archive) await keepPack(named.sha256, link.archive);
  const sharing = named?.url ? 'url' : archive && fitsInLink(archive) ? 'link' : 'file';
  const own: OwnPack | undefined = named &&
    archive && { name: named.name, url: named.url, sharing, archive, pack: await openArchive(named.name, archive) };
  useLesson.setState(({ site }) => ({
    ...blank(),
    missions,
    // Only a link to the whole campaign has an edition of it to keep.
    settings: missions.length || named ? { ...settings, campaign: CAMPAIGN_EDITION } : settings,
    own,
    pack: site && own ? combinePacks(site, own.pack) : site,
    absentPack: archive ? undefined : named,
    lineage: lineage ?? { freshId: newLessonId(), origin: link.settings },
  }));
}
