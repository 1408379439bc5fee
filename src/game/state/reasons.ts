/**
 * Why checks fail, for the report. What a check shows may hold the player's answer, files or commands, so none of it is
 * kept. It only picks out sentences of the mission's own files, and those are kept, with a gap for each value.
 */
import { decode } from '../../base/text.ts';
import { locate, walk } from '../../packs/pack.ts';
import { domainOf } from '../../packs/translations.ts';
import type { Engine, Mission } from './engine.ts';

const MOST_REASONS = 12;
const LONGEST_REASON = 300;
const LARGEST_SOURCE = 64 * 1024;
const GAP = '…';
/** These hold solutions, or are never what a check says. */
const NOT_SPOKEN = /^(auto\.sh|test\.sh|(goal|hints|skip|treasure-msg|i18n)\b)/;
const SCRIPT = /\.sh$|^gshrc$|^s?bin\//;
/** A command's first argument. It looks ahead, because one such string often stands inside another. */
const QUOTED = /(?<![\w$-])(?!grep|in\b)\w+(?:\s+-\w+)*\s+(?="((?:[^"\\]|\\[^])*)"|'([^']*)')/g;
const UNQUOTED = /\becho +(?:-\w+ +)?([^-"'\n;&|<>#][^"'\n;&|<>#]*)/g;
const VALUE = /%\d*[sdb]|\$\w+|\$\{[^}]*\}?|\$\(.*|`.*/;
/** A question that follows a statement is advice. */
const PROMPT = /^(?!.*[.!。] ).*[?？:]$/;

interface Found {
  readonly sentence: string;
  readonly start: number;
  readonly end: number;
}

const flat = (text: string): string => text.replace(/\\[nt]|\s+/g, ' ');

/** In English and in the game's language. */
function sentencesOf(engine: Engine, folder: string, speaker: string): string[] {
  const { pack, translations, progress } = engine;
  const directory = locate(pack, folder)?.node;
  const written = [...(directory?.type === 'directory' ? walk(directory) : [])].flatMap(([path]) => {
    const file = locate(pack, `${folder}/${path}`)?.node;
    if (file?.type !== 'file' || file.content.length > LARGEST_SOURCE || NOT_SPOKEN.test(path)) return [];
    if (!SCRIPT.test(path)) return path.endsWith('.txt') ? decode(file.content).split(/\n\s*\n/) : [];
    const script = decode(file.content);
    const matches = [...script.matchAll(QUOTED), ...script.matchAll(UNQUOTED)];
    return matches.map(([, double, single]) => single ?? double?.replace(/\\(["$`\\])/g, '$1') ?? '');
  });
  const translated = [folder, speaker].flatMap((domain) =>
    written.map((text) => translations.translate(progress.languages, domainOf(domain), text)),
  );
  return [...new Set([...translated, ...written])];
}

function find(template: string, shown: string, lines: readonly string[]): Found[] {
  const pieces = flat(template).trim().split(VALUE);
  const sentence = pieces.join(GAP);
  const words = sentence.match(/\p{L}{2,}/gu) ?? [];
  const isWhole = words.length > 0 && lines.some((line) => line === sentence || line.endsWith(`? ${sentence}`));
  if (words.length < 2 && !isWhole) return [];
  let [start, end] = [-1, 0];
  for (const piece of pieces.map((one) => one.trim()).filter(Boolean)) {
    const at = shown.indexOf(piece, end);
    if (at < 0) return [];
    [start, end] = [start < 0 ? at : start, at + piece.length];
  }
  return [{ sentence, start, end }];
}

/** In the order in which they were shown, without the questions, and without what is part of a longer one. */
function recognise(templates: readonly string[], output: string): string[] {
  const lines = output.split('\n').map((line) => flat(line).trim());
  const shown = flat(output);
  const found = templates.flatMap((template) => find(template, shown, lines));
  const kept: Found[] = [];
  for (const one of found.sort((a, b) => b.sentence.length - a.sentence.length))
    if (kept.every(({ start, end }) => one.end <= start || one.start >= end)) kept.push(one);
  return kept.sort((a, b) => a.start - b.start).flatMap(({ sentence }) => (PROMPT.test(sentence) ? [] : sentence));
}

function reasonIn(engine: Engine, { id }: Mission, output: string): string | undefined {
  const own = recognise([engine.say('tooLate', { seconds: '%s' }), ...sentencesOf(engine, id, id)], output);
  if (own.length) return own.join(' ');
  // Shared scripts add the same remark to every failure, after the reason.
  const shared = engine.list.entries.flatMap((entry) => (entry.dummy ? sentencesOf(engine, entry.id, id) : []));
  return recognise(shared, output)[0];
}

/** Counts up to the mission's first success. `output` is what the check showed. */
export function noteReason(engine: Engine, mission: Mission, output: string): void {
  const record = engine.record(mission);
  const reason = output && record.status !== 'passed' && reasonIn(engine, mission, output)?.slice(0, LONGEST_REASON);
  const counts = new Map(Object.entries(record.reasons ?? {}));
  if (!reason || (!counts.has(reason) && counts.size >= MOST_REASONS)) return;
  record.reasons = Object.fromEntries(counts.set(reason, (counts.get(reason) ?? 0) + 1));
}
