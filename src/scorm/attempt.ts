/** One sitting of a student at a lesson, as the platform hears of it. What the platform holds is only ever added to. */
import { tidyName } from '../base/names.ts';
import { percentage } from '../base/percentage.ts';
import type { MissionSummary } from '../game/state/events.ts';
import type { Carried } from '../game/state/options.ts';
import type { Api } from './api.ts';
import { type Bookmark, readBookmark, tagOfMission, writeBookmark } from './bookmark.ts';

const LONGEST_OBJECTIVE_NAME = 240;
const MOST_OBJECTIVES = 5000;
const DONE = ['completed', 'passed'];

type Standing = Pick<MissionSummary, 'id' | 'status' | 'solved'>;

/** ASCII without spaces. The tag keeps apart the missions whose names differ only in other characters. */
function objectiveOf(mission: string): string {
  const plain = mission.replace(/[^\w/-]/g, '_').slice(0, LONGEST_OBJECTIVE_NAME);
  return (plain === mission ? plain : `${plain}-${tagOfMission(mission)}`).replaceAll('/', '.');
}

/** `HHHH:MM:SS.ss` */
function timespan(milliseconds: number): string {
  const hundredths = Math.max(0, Math.floor(milliseconds / 10));
  const digits = (count: number, width = 2): string => String(Math.floor(count)).padStart(width, '0');
  const hours = digits(Math.min(9999, hundredths / 360_000), 4);
  return `${hours}:${digits((hundredths / 6000) % 60)}:${digits((hundredths / 100) % 60)}.${digits(hundredths % 100)}`;
}

export class Attempt {
  readonly isAnswered: boolean;
  readonly studentId: string;
  readonly studentName: string;
  /** In review, the platform keeps no marks. */
  readonly isForCredit: boolean;
  bookmark: Bookmark | undefined;
  score: number;
  private isComplete: boolean;
  private readonly tags: ReadonlyMap<string, string>;
  /** The platform's ids, in its order: those of an earlier edition of the lesson keep their places. */
  private readonly objectives: string[];
  /** The values that the platform has stored, as far as this sitting has sent them. */
  private readonly stored = new Map<string, string>();
  private readonly begunAt = Date.now();

  constructor(
    private readonly api: Api,
    missions: readonly string[],
  ) {
    // A page that has been reloaded may be refused, and still be answered.
    const isGreeted = this.call(() => api.LMSInitialize('')) === 'true';
    this.studentName = tidyName(this.get('cmi.core.student_name').replace(/^([^,]*),(.*)$/, '$2 $1'));
    this.studentId = this.get('cmi.core.student_id');
    this.isAnswered = isGreeted || this.studentId !== '';
    this.isForCredit = this.get('cmi.core.credit') !== 'no-credit';
    this.bookmark = readBookmark(this.get('cmi.suspend_data'));
    this.score = Math.min(100, Number(this.get('cmi.core.score.raw')) || 0);
    this.isComplete = DONE.includes(this.get('cmi.core.lesson_status'));
    this.tags = new Map(missions.map((id) => [id, tagOfMission(id)]));
    const count = Math.min(MOST_OBJECTIVES, Number(this.get('cmi.objectives._count')) || 0);
    const known = Array.from({ length: count }, (_, at) => this.get(`cmi.objectives.${at}.id`));
    known.forEach((id, at) => this.stored.set(`cmi.objectives.${at}.id`, id));
    this.objectives = [...known, ...missions.map(objectiveOf).filter((id) => !known.includes(id))];
  }

  /** What the platform knows of the game, if it has been played. */
  get carried(): Carried | undefined {
    if (!this.bookmark) return undefined;
    const { passed, skipped, current } = this.bookmark;
    return { passed: this.among(passed), skipped: this.among(skipped), current: this.among([current])[0] };
  }

  /** Returns whether there is anything new to commit. As in reports, `gsh auto` earns nothing. */
  note(missions: readonly Standing[], current: string, language: string): boolean {
    const before = this.bookmark;
    const tagged = (test: (mission: Standing) => unknown): string[] =>
      missions.filter(test).flatMap(({ id }) => this.tags.get(id) ?? []);
    const all = new Set([...(before?.passed ?? []), ...tagged(({ status, solved }) => status === 'passed' && !solved)]);
    const ofLesson = [...this.tags.values()].filter((tag) => all.has(tag));
    const skipped = tagged(({ status, solved }) => status === 'skipped' || solved).filter((tag) => !all.has(tag));
    const passed = [...new Set([...ofLesson, ...all])];
    this.bookmark = { language, current: this.tags.get(current) ?? '', passed, skipped };
    this.score = Math.max(this.score, percentage(ofLesson.length, this.tags.size));
    this.isComplete ||= ofLesson.length === this.tags.size;
    return !before || writeBookmark(before) !== writeBookmark(this.bookmark);
  }

  /** Returns whether the platform has stored it all. If not, the next commit sends it again. */
  commit(): boolean {
    const isNew = ([name, value]: [string, string]): boolean => this.stored.get(name) !== value;
    const set = ([name, value]: [string, string]): boolean =>
      this.call(() => this.api.LMSSetValue(name, value)) === 'true';
    const [needed, optional] = [this.coreValues(), this.optionalValues().filter(isNew)];
    const isTaken = needed.map(set).every(Boolean);
    const taken = optional.filter(set);
    if (this.call(() => this.api.LMSCommit('')) !== 'true' || !isTaken) return false;
    for (const [name, value] of taken) this.stored.set(name, value);
    return true;
  }

  finish(): void {
    this.commit();
    this.call(() => this.api.LMSFinish(''));
  }

  private coreValues(): [string, string][] {
    // Without a status, a platform takes a closed window for a completed lesson.
    const status = this.isComplete ? 'completed' : 'incomplete';
    const played = this.bookmark && {
      'cmi.core.score.raw': String(this.score),
      'cmi.suspend_data': writeBookmark(this.bookmark),
    };
    return Object.entries({
      'cmi.core.lesson_status': status,
      'cmi.core.exit': 'suspend',
      'cmi.core.session_time': timespan(Date.now() - this.begunAt),
      ...played,
    });
  }

  /** A platform need not support these. */
  private optionalValues(): [string, string][] {
    const { passed = [], skipped = [], current } = this.bookmark ?? {};
    const objectives = [...this.tags].map(([id, tag]) => ({ tag, at: this.objectives.indexOf(objectiveOf(id)) }));
    // Platforms want new objectives in the order of their numbers.
    const values = objectives
      .sort((a, b) => a.at - b.at)
      .flatMap(({ tag, at }) => {
        const isBegun = tag === current || skipped.includes(tag);
        const status = passed.includes(tag) ? 'passed' : isBegun ? 'incomplete' : 'not attempted';
        const fields = { id: this.objectives[at] ?? '', status, ...(status === 'passed' && { 'score.raw': '100' }) };
        return Object.entries(fields).map(([field, value]): [string, string] => [
          `cmi.objectives.${at}.${field}`,
          value,
        ]);
      });
    return [['cmi.core.score.min', '0'], ['cmi.core.score.max', '100'], ...values];
  }

  private among(tags: readonly string[]): string[] {
    return [...this.tags].flatMap(([id, tag]) => (tags.includes(tag) ? id : []));
  }

  private get(name: string): string {
    return this.call(() => this.api.LMSGetValue(name));
  }

  /** The platform's code may throw, as when its own request fails. */
  private call(work: () => unknown): string {
    try {
      return String(work() ?? '');
    } catch {
      return '';
    }
  }
}
