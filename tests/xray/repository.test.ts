import { expect, test, vi } from 'vitest';
import { readGraph } from '../../src/game/repository/read.ts';
import { three } from '../game/support.ts';
import { openObserved } from './support.ts';

vi.mock('../../src/game/repository/read.ts', { spy: true });

const PATIENCE = { timeout: 90_000 };

async function inRepository() {
  const session = await openObserved(three());
  await session.enter('git init -qb main work; cd work; save() { echo $1 >>$1; git add $1; git commit -qm $1; }');
  const shows = (read, wanted) => vi.waitFor(() => expect(read(session.graphs.at(-1))).toEqual(wanted), PATIENCE);
  return { ...session, shows };
}

const outline = ({ commits }) =>
  commits.map(({ subject, parents, labels }) => [subject, parents.length, ...labels.map(({ name }) => name)].join(' '));
const places = (graph) =>
  Object.values(graph.places).map((files) => files.map(({ path, change }) => `${change} ${path}`).join());

test('a file passes from the working tree to the index and to the last commit', async () => {
  const { enter, shows } = await inRepository();
  await shows(({ branch, head, commits }) => [branch, head, commits], ['main', undefined, []]);
  for (const [line, wanted] of [
    ['mkdir d; echo a >d/f; echo junk >junk; echo junk >>.git/info/exclude', ['new d/f', '', '']],
    ['git add .', ['', 'new d/f', '']],
    ['git commit -qm one', ['', '', 'new d/f']],
    ['echo b >>d/f; git add .; echo c >>d/f', ['changed d/f', 'changed d/f', 'new d/f']],
    ['git commit -qam two; cd d; rm f', ['removed d/f', '', 'changed d/f']],
  ]) {
    await enter(line);
    await shows(places, wanted);
  }
  await enter('cd');
  await shows((graph) => graph, undefined);
});

test('branches, tags, remotes and a merge read the same loose and packed, and reading changes nothing', async () => {
  const { enter, shows, kernel } = await inRepository();
  await enter(
    'save a; git tag -am v v1; git switch -qc side; save b; git switch -q main; git merge -q --no-ff -m m side',
  );
  await enter('git clone -q --bare . ../far; git remote add origin ../far; git fetch -q; save c');
  const wanted = ['c 1 main', 'm 2 origin/main', 'b 1 side origin/side', 'a 0 v1'];
  await shows(outline, wanted);
  await enter('git gc -q --aggressive; git checkout -q HEAD~; touch a');
  await shows((graph) => [graph.branch, graph.head === graph.commits[1].id, outline(graph)], [undefined, true, wanted]);

  await enter('cd');
  await shows((graph) => graph, undefined);
  const stats = () => ['.git/index', '.git/HEAD', 'a'].map((path) => kernel.files().lstat(`/game/World/work/${path}`));
  const before = stats();
  await enter('cd work');
  await shows(places, ['', '', 'new b']);
  expect(stats()).toEqual(before);
  await enter('chmod 0 .git');
  await shows((graph) => graph?.commits.length ?? 0, 0);
});

test('a repository is read again only once it has changed', async () => {
  const { enter, shows } = await inRepository();
  await enter('save a');
  await shows(outline, ['a 0 main']);
  vi.mocked(readGraph).mockClear();
  for (const line of ['ls', 'cat a', 'git log | cat', 'echo x >/tmp/f', 'gsh stat', 'echo b >>a']) await enter(line);
  await shows(places, ['changed a', '', 'new a']);
  expect(readGraph).toHaveBeenCalledTimes(1);
  await enter('mv ../work ../renamed');
  await shows(({ name }) => name, 'renamed');
});

test('of 5,000 commits, the latest are shown', async () => {
  const { enter, shows } = await inRepository();
  const commit = String.raw`commit refs/heads/main\ncommitter A <a@b> %d +0000\ndata 5\n%04d\n\n`;
  await enter(`for n in {1..5000}; do printf '${commit}' $n $n; done | git fast-import --quiet`);
  await shows(({ commits }) => [commits.length, commits[0]?.subject, commits.at(-1)?.subject], [30, '5000', '4971']);
});
