/** Shellkeep's optional additions to the mission format: `mission.json`, `chapter.json` and hints. */
import * as z from 'zod/mini';
import { decode } from '../base/text.ts';
import { PACKAGE_SPECIFIER } from '../system/addons/formats.ts';
import { firstAvailable } from '../base/languages.ts';
import { baseName, joinPath, locate, type Pack, parentPath, readText } from './pack.ts';

const Title = z.union([z.string(), z.record(z.string(), z.string())]);
const names = z.optional(z.array(z.string()));
/** From packages of Wasmer's registry to the commands that each gives. */
const Packages = z.record(
  z.string().check(z.regex(PACKAGE_SPECIFIER)),
  z.array(z.string().check(z.regex(/^\w[\w.+-]{0,63}$/))),
);
export const ChapterFile = z.object({
  title: z.optional(Title),
  minutesEach: z.optional(z.number().check(z.positive())),
  branchesFrom: z.optional(z.string()),
  markup: z.optional(z.boolean()),
  aliases: z.optional(z.boolean()),
});
export const MissionFile = z.object({
  title: z.optional(Title),
  skills: names,
  commands: names,
  timeLimit: z.optional(z.number().check(z.positive())),
  after: names,
  coach: z.optional(z.boolean()),
  xray: z.optional(z.boolean()),
  aliases: z.optional(z.boolean()),
  packages: z.optional(Packages),
});

export interface Chapter {
  readonly id: string;
  readonly title: string;
  /** How long one of its missions takes a beginner. */
  readonly minutesEach?: number;
  /** The last chapter that it builds on. Without this, it is on the core path. */
  readonly branchesFrom?: string;
  /** Whether its texts have code between backquotes. */
  readonly markup?: boolean;
  /** For its missions that do not say. */
  readonly aliases?: boolean;
}

export interface MissionDetails {
  readonly title: string;
  readonly chapter: Chapter;
  readonly skills: readonly string[];
  readonly commands: readonly string[];
  /** In seconds. */
  readonly timeLimit: number | undefined;
  /** The missions whose outcome it needs. */
  readonly after: readonly string[];
  readonly hints: readonly string[];
  /** Whether the coach may give advice. */
  readonly coach: boolean;
  /** Whether the X-ray and git's graph may be shown. */
  readonly xray: boolean;
  /** Whether the player's aliases are defined while its scripts run. */
  readonly aliases: boolean;
}

/** Blanks the comments and trailing commas of JSON that was typed by hand. The rest keeps its place. */
export function strictJson(text: string): string {
  const blank = (match: string): string => (match.startsWith('"') ? match : match.replace(/./g, ' '));
  return text
    .replace(/"(?:[^"\\]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, blank)
    .replace(/"(?:[^"\\]|\\.)*"|,(?=\s*[\]}])/g, blank);
}

function parseOrEmpty<Value>(text: string, schema: z.ZodMiniType<Value>): Partial<Value> {
  try {
    return schema.parse(JSON.parse(strictJson(text)));
  } catch {
    return {};
  }
}

/** A file that is missing or wrong counts as empty; the linter says what is wrong with it. Each is parsed once. */
function jsonReader<Value>(schema: z.ZodMiniType<Value>): (pack: Pack, path: string) => Partial<Value> {
  const parsed = new WeakMap<Uint8Array, Partial<Value>>();
  return (pack, path) => {
    const node = locate(pack, path)?.node;
    if (node?.type !== 'file') return {};
    const value = parsed.get(node.content) ?? parseOrEmpty(decode(node.content), schema);
    parsed.set(node.content, value);
    return value;
  };
}

const readMissionFile = jsonReader(MissionFile);
const readChapterFile = jsonReader(ChapterFile);

/** `basic/02_cd_cellar` reads "cd cellar". */
export function titleFromName(path: string): string {
  return baseName(path)
    .replace(/^\d+[-_](?=.)/, '')
    .replaceAll('_', ' ');
}

function chooseTitle(title: z.infer<typeof Title> | undefined, path: string, languages: readonly string[]): string {
  if (typeof title === 'string') return title;
  return (
    firstAvailable(languages, (language) => title?.[language]) ?? Object.values(title ?? {})[0] ?? titleFromName(path)
  );
}

export function readPackages(pack: Pack, id: string): z.infer<typeof Packages> {
  return readMissionFile(pack, `${id}/mission.json`).packages ?? {};
}

export function readChapter(pack: Pack, id: string, languages: readonly string[]): Chapter {
  const chapter = readChapterFile(pack, joinPath(id, 'chapter.json'));
  return { ...chapter, id, title: chooseTitle(chapter.title, id, languages) };
}

export function readDetails(pack: Pack, id: string, languages: readonly string[]): MissionDetails {
  const {
    title,
    skills = [],
    commands = [],
    timeLimit,
    after = [],
    coach = true,
    xray = true,
    aliases,
  } = readMissionFile(pack, `${id}/mission.json`);
  const chapter = readChapter(pack, parentPath(id), languages);
  const hints =
    firstAvailable(languages, (language) => readText(pack, `${id}/hints/${language}.txt`)) ??
    readText(pack, `${id}/hints.txt`) ??
    '';
  return {
    title: chooseTitle(title, id, languages),
    chapter,
    skills,
    commands,
    timeLimit,
    after,
    coach,
    xray,
    aliases: aliases ?? chapter.aliases ?? true,
    hints: hints
      .split(/^---[ \t]*$/m)
      .map((hint) => hint.replace(/^\s*\n/, '').trimEnd())
      .filter(Boolean),
  };
}
