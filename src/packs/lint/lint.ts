/** Finds what is wrong with a list of missions, without running any of it. */
import { say } from '../../base/words.ts';
import { registryCommands } from '../addons.ts';
import { listMissions } from '../mission-list.ts';
import { baseName, isFile, locate, type Pack, parentPath, readText, walk } from '../pack.ts';
import { lineAt, type Problem } from '../problem.ts';
import { lintCommands } from './commands.ts';
import { lintMessages } from './messages.ts';
import { lintNames } from './names.ts';
import { interpreterOf, isShellScript, namesIn, readScript, type Script } from './script.ts';
import { lintStructure } from './structure.ts';
import { foldProblems } from './summary.ts';

/** Templates leave such files around, and nothing runs them. */
const LEFTOVER = /\/_[^/]*$|\.sample$/;
/** The engine runs these, and git its hooks. Any other script runs only if something names it. */
const STARTED = /\/(s?bin|hooks)\/[^/]+$/;

/** A goal may tell the player to run a script. */
const WORDY = /\.(txt|po)$/;

function byImportance(a: Problem, b: Problem): number {
  const rank = ({ leads, severity }: Problem): number => (leads ? 0 : 2) + (severity === 'error' ? 0 : 1);
  return rank(a) - rank(b) || (a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1);
}

export interface LintOptions {
  /** As a game's. */
  readonly entries?: readonly string[];
  /** What the missions' scripts can run: see `availableCommands`. */
  readonly commands: ReadonlySet<string>;
  /** Every place of every problem, however many there are of a kind. */
  readonly all?: boolean;
}

export function lintPack(pack: Pack, { entries, commands, all }: LintOptions): Problem[] {
  const list = listMissions(pack, entries);
  const problems = [...list.problems, ...lintStructure(pack, list.named), ...lintNames(pack)];
  if (!problems.length && list.named.every(({ dummy }) => dummy)) {
    problems.push({ severity: 'error', file: '', message: say('there is no mission to play') });
  }

  // Each file once, under its real path, however many links lead to it.
  const files = new Set<string>();
  const started = new Set<string>();
  const programs = [
    ...registryCommands(
      pack,
      list.named.map(({ id }) => id),
    ).keys(),
  ];
  for (const { id } of list.named) {
    const directory = locate(pack, id)?.node;
    for (const [path, node] of directory?.type === 'directory' ? walk(directory, id) : []) {
      const found = locate(pack, path);
      if (found?.node.type === 'file' && !LEFTOVER.test(path)) files.add(found.path);
      if (found && (STARTED.test(path) || parentPath(path) === id)) started.add(found.path);
      if (/\/s?bin$/.test(parentPath(path))) programs.push(baseName(path));
      if (!found && node.type === 'symlink') {
        problems.push({
          severity: 'error',
          file: path,
          message: say('broken link: {target} is not in the pack', { target: node.target }),
        });
      }
    }
  }

  const scripts = new Map<string, Script>();
  for (const file of files) {
    const text = readText(pack, file) ?? '';
    const interpreter = interpreterOf(text);
    if (isShellScript(file, text)) {
      const script = readScript(text);
      scripts.set(file, script);
      const [first] = script.errors;
      if (first)
        problems.push({
          severity: 'error',
          file,
          line: first.line,
          message: say('syntax error: {reason}', { reason: first.text }),
        });
      if (text.includes('\r\n')) {
        problems.push({
          severity: 'error',
          file,
          line: lineAt(text, text.indexOf('\r\n')),
          message: say('Windows line endings'),
        });
      }
    } else if (interpreter) {
      scripts.set(file, { ...readScript(''), commands: [{ text: interpreter, line: 1 }] });
    }
  }
  // A script may source one that belongs to no mission of the list.
  const elsewhere = [...walk(pack)].flatMap(([path]) =>
    path.endsWith('.sh') && !files.has(path) && !isFile(pack, `${parentPath(path)}/check.sh`)
      ? readScript(readText(pack, path) ?? '').defined
      : [],
  );
  const words = [...files].map(
    (file) => [file, namesIn(WORDY.test(file) || scripts.has(file) ? (readText(pack, file) ?? '') : '')] as const,
  );
  const isRun = (script: string): boolean =>
    started.has(script) || words.some(([file, names]) => file !== script && names.has(baseName(script)));
  const sorted = [
    ...problems,
    ...(pack.notes ?? []),
    ...lintCommands(scripts, [...commands, ...programs, ...elsewhere], isRun),
    ...lintMessages(pack, [...files], scripts),
  ].sort(byImportance);
  return all ? sorted : foldProblems(sorted);
}
