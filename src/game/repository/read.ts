/** Reads a real repository, loose or packed. Only the latest commits are opened, however long the history is. */
import { Buffer } from 'buffer/index.js';
import * as git from 'isomorphic-git';
import type { Kernel } from '../../kernel/kernel.ts';
import { baseName } from '../../packs/pack.ts';
import { printable } from '../text/width.ts';
import type { Commit, Difference, Graph, Label, Places } from './graph.ts';
import { stillFiles } from './still-files.ts';

const MOST = { commits: 30, labels: 60, files: 2000, letters: 100 };
const KINDS = { 'refs/heads': 'branch', 'refs/remotes': 'remote', 'refs/tags': 'tag' } as const;

/** isomorphic-git expects Node's. */
if (!('Buffer' in globalThis)) Object.assign(globalThis, { Buffer });

interface Repository {
  readonly fs: git.PromiseFsClient;
  readonly dir: string;
  readonly cache: object;
}

const shown = (text: string): string => printable(text.slice(0, MOST.letters));
const orNothing = <Value>(promise: Promise<Value>): Promise<Value | undefined> => promise.catch(() => undefined);

/** A tag leads to its commit. */
async function commitAt(repository: Repository, ref: string): Promise<git.ReadCommitResult | undefined> {
  const oid = await orNothing(git.resolveRef({ ...repository, ref }));
  return oid ? orNothing(git.readCommit({ ...repository, oid })) : undefined;
}

async function readLabels(repository: Repository): Promise<[Label, git.ReadCommitResult][]> {
  const labels: [Label, git.ReadCommitResult][] = [];
  for (const [filepath, type] of Object.entries(KINDS)) {
    const names = await git.listRefs({ ...repository, filepath });
    // A packed tag is listed a second time, for the commit that it leads to.
    for (const name of names.filter((one) => !one.endsWith('/HEAD') && !one.endsWith('^{}')).slice(-MOST.labels)) {
      const commit = await commitAt(repository, `${filepath}/${name}`);
      if (commit) labels.push([{ type, name: shown(name) }, commit]);
    }
  }
  return labels;
}

/** The latest, and `tips[0]` whatever its age. Dates may tie or lie, so they only order commits that are not related. */
async function readLatest(repository: Repository, tips: git.ReadCommitResult[]): Promise<git.ReadCommitResult[]> {
  const met = new Map(tips.map((tip) => [tip.oid, tip]));
  const waiting = [...met.values()];
  const taken: git.ReadCommitResult[] = [];
  while (taken.length < MOST.commits) {
    const next = waiting.sort((a, b) => b.commit.committer.timestamp - a.commit.committer.timestamp).shift();
    if (!next) break;
    taken.push(next);
    for (const oid of next.commit.parent.filter((parent) => !met.has(parent))) {
      const parent = await orNothing(git.readCommit({ ...repository, oid }));
      if (!parent) continue;
      met.set(oid, parent);
      waiting.push(parent);
    }
  }
  const [first] = met.values();
  if (first && !taken.includes(first)) taken.push(first);
  return [...taken].flatMap(() => {
    const childless = taken.findIndex(({ oid }) => !taken.some(({ commit }) => commit.parent.includes(oid)));
    return taken.splice(childless, 1);
  });
}

function differenceOf(path: string, isOld: boolean, isThere: boolean): Difference {
  return { path: shown(path), change: !isOld ? 'new' : isThere ? 'changed' : 'removed' };
}

async function changedBy(repository: Repository, { oid, commit }: git.ReadCommitResult): Promise<Difference[]> {
  const differences: Difference[] = [];
  await git.walk({
    ...repository,
    trees: [oid, ...commit.parent.slice(0, 1)].map((ref) => git.TREE({ ref })),
    async map(path, [now, before]) {
      if ((await now?.oid()) === (await before?.oid())) return null;
      if ((await (now ?? before)?.type()) === 'blob')
        differences.push(differenceOf(path, Boolean(before), Boolean(now)));
      return true;
    },
  });
  return differences.sort((a, b) => a.path.localeCompare(b.path));
}

async function readPlaces(repository: Repository, head: git.ReadCommitResult | undefined): Promise<Places | undefined> {
  if ((await git.listFiles(repository)).length > MOST.files) return undefined;
  // For each place, 0 is absent, and equal numbers are equal contents.
  const rows = await git.statusMatrix({ ...repository, refresh: false });
  return {
    tree: rows.flatMap(([path, , tree, index]) => (tree === index ? [] : differenceOf(path, index > 0, tree > 0))),
    index: rows.flatMap(([path, last, , index]) => (last === index ? [] : differenceOf(path, last > 0, index > 0))),
    commit: head ? await changedBy(repository, head) : [],
  };
}

export async function readGraph(kernel: Kernel, dir: string, signal: AbortSignal): Promise<Graph> {
  const repository = { fs: stillFiles(kernel, signal), dir, cache: {} };
  const branch = await git.currentBranch(repository);
  const head = await commitAt(repository, 'HEAD');
  const labels = await readLabels(repository);
  const latest = await readLatest(repository, [...(head ? [head] : []), ...labels.map(([, commit]) => commit)]);
  const commits = latest.map(({ oid, commit }): Commit => ({
    id: oid,
    parents: commit.parent,
    subject: shown(commit.message.split('\n', 1).join()),
    labels: labels.flatMap(([label, at]) => (at.oid === oid ? label : [])),
  }));
  const places = await orNothing(readPlaces(repository, head));
  return { name: shown(baseName(dir)), branch: branch ? shown(branch) : undefined, head: head?.oid, commits, places };
}
