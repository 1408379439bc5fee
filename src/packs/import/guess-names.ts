/** Windows' own zip writes names in the code page of its console, and does not say which that is. */
import { concatenate, decode, encode, isAscii } from '../../base/text.ts';
import { say } from '../../base/words.ts';
import type { Problem } from '../problem.ts';
import { ASIAN, decodeAs, rankCodePages } from './code-pages.ts';
import type { Found } from './found.ts';
import { guessCodePages } from './guess-texts.ts';
import { toPlainText } from './plain-text.ts';

/** What the format prescribes, and so what a `Found` has as its path. */
const STANDARD = 'cp437';
const OF_NAMES = { cp437: STANDARD, cp866: 'ibm866', ...ASIAN };
/** Other tools write these. They are only believed on the word of the pack's own texts. */
const RARER = ['windows-1252', 'windows-1250', 'windows-1251', 'windows-1253', 'windows-1254'];

async function allText(found: readonly Found[]): Promise<string> {
  const files = found.flatMap(({ path, node }) => (node.type === 'file' ? [[path, node.content] as const] : []));
  const guesses = await guessCodePages(files);
  return files.map(([path, bytes]) => decode(toPlainText(path, bytes, guesses.get(path)))).join('\n');
}

/** The best witnesses are the scripts and goals that spell the names. */
export async function guessNames(found: readonly Found[]): Promise<{ found: readonly Found[]; notes: Problem[] }> {
  const doubtful = found.filter(({ rawPath }) => rawPath);
  if (!doubtful[0]) return { found, notes: [] };
  const read = (codePage: string, { path, rawPath }: Found): string | undefined =>
    rawPath && codePage !== STANDARD ? decodeAs(codePage, rawPath) : path;
  const text = await allText(found);
  const mentions = (codePage: string): number => {
    const names = new Set(doubtful.flatMap((one) => read(codePage, one)?.split(/[/\\]/) ?? []));
    return [...names].filter((name) => !isAscii(name) && text.includes(name)).length;
  };
  const sample = concatenate(doubtful.flatMap(({ rawPath = encode('') }) => [rawPath, encode('\n')]));
  const [{ codePage } = { codePage: STANDARD }] = [...(await rankCodePages(sample, OF_NAMES)), ...RARER]
    .filter((candidate) => doubtful.every((one) => read(candidate, one) !== undefined))
    .map((candidate) => ({ codePage: candidate, score: mentions(candidate) }))
    .sort((a, b) => b.score - a.score);
  const message = say(
    'the zip does not say how its names are encoded. They are read as {codePage}, as in {example}. If that is wrong, make a tar.gz instead',
    { codePage, example: read(codePage, doubtful[0]) ?? '' },
  );
  return {
    found: found.map((one) => ({ path: read(codePage, one) ?? one.path, node: one.node })),
    notes: [{ severity: 'warning', file: '', message, ...(!mentions(codePage) && { leads: true }) }],
  };
}
