/** Finds missing files, and metadata that is wrong. */
import type * as z from 'zod/mini';
import { say } from '../../base/words.ts';
import { Mode } from '../../kernel/abi/files.ts';
import { ChapterFile, MissionFile, readDetails, strictJson } from '../metadata.ts';
import type { ListEntry } from '../mission-list.ts';
import { isFile, joinPath, listNames, locate, type Pack, parentPath, readText } from '../pack.ts';
import { lineAt, type Problem } from '../problem.ts';

const GOALS = ['goal.sh', 'goal.txt', 'goal/en.txt'];
const EXCERPT_LEAD = 10;

/** Engines give a line, a position, or only an excerpt with ten characters before the fault. */
function lineOfSyntaxError(text: string, message: string): number | undefined {
  const excerpt = /, \.\.\."(.*)"(?:\.\.\.)? is not valid/s.exec(message)?.[1];
  if (excerpt) return lineAt(text, text.indexOf(excerpt) + EXCERPT_LEAD);
  const [, unit, number] = /at (line|position) (\d+)/.exec(message) ?? [];
  if (!unit) return undefined;
  return unit === 'line' ? Number(number) : lineAt(text, Number(number));
}

function* lintJson(pack: Pack, file: string, schema: z.ZodMiniObject): Generator<Problem> {
  const text = readText(pack, file);
  if (text === undefined) return;
  const lineOf = (key: string): number => lineAt(text, Math.max(text.indexOf(JSON.stringify(key)), 0));
  let value: unknown;
  try {
    value = JSON.parse(strictJson(text));
  } catch (error) {
    yield {
      severity: 'error',
      file,
      line: lineOfSyntaxError(strictJson(text), String(error)),
      message: say('this is not valid JSON'),
    };
    return;
  }
  const issues = schema.safeParse(value).error?.issues ?? [];
  for (const key of new Set(issues.map(({ path }) => String(path[0] ?? '')))) {
    yield {
      severity: 'error',
      file,
      line: lineOf(key),
      message: key ? say('"{key}" has a wrong value', { key }) : say('this must be an object'),
    };
  }
  for (const key of issues.length ? [] : Object.keys(value as object)) {
    if (!(key in schema.shape))
      yield { severity: 'warning', file, line: lineOf(key), message: say('unknown key "{key}"', { key }) };
  }
}

export function* lintStructure(pack: Pack, entries: readonly ListEntry[]): Generator<Problem> {
  for (const folder of new Set(entries.map(({ id }) => parentPath(id)))) {
    yield* lintJson(pack, joinPath(folder, 'chapter.json'), ChapterFile);
  }
  for (const [position, { id, dummy }] of entries.entries()) {
    for (const file of ['bin', 'sbin'].flatMap((folder) =>
      listNames(pack, `${id}/${folder}`).map((name) => `${id}/${folder}/${name}`),
    )) {
      const node = locate(pack, file)?.node;
      if (node?.type !== 'file' || node.mode & Mode.ANY_EXECUTE || !readText(pack, file)?.startsWith('#!')) continue;
      yield {
        severity: 'warning',
        file,
        line: 1,
        message: say('not executable, so it is not installed: use chmod +x'),
      };
    }
    if (dummy) continue;
    if (!GOALS.some((name) => isFile(pack, `${id}/${name}`))) {
      yield {
        severity: 'error',
        file: id,
        message: say('the goal is missing: add one of {files}', { files: GOALS.join(', ') }),
      };
    }
    if (
      !readText(pack, `${id}/check.sh`)
        ?.replace(/^\s*#.*/gm, '')
        .trim()
    )
      yield { severity: 'warning', file: `${id}/check.sh`, message: say('it is empty, so the mission always passes') };
    for (const name of ['goal.txt', ...listNames(pack, `${id}/goal`).map((text) => `goal/${text}`)]) {
      if (readText(pack, `${id}/${name}`)?.startsWith('{\\rtf'))
        yield {
          severity: 'warning',
          file: `${id}/${name}`,
          message: say('this is rich text (RTF): save it as plain text'),
        };
    }
    const file = `${id}/mission.json`;
    yield* lintJson(pack, file, MissionFile);
    const text = readText(pack, file) ?? '';
    for (const needed of readDetails(pack, id, []).after) {
      const line = lineAt(text, Math.max(text.indexOf(needed), 0));
      if (!isFile(pack, `${needed}/check.sh`))
        yield { severity: 'error', file, line, message: say('there is no mission {needed}', { needed }) };
      else if (!entries.slice(0, position).some((earlier) => earlier.id === needed)) {
        yield {
          severity: 'warning',
          file,
          line,
          message: say('it needs {needed}, which does not come before it', { needed }),
        };
      }
    }
  }
}
