/** Git on the kernel and git on the host are given the same random commands. Their dates are fixed, so hashes agree. */
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hostIsLinux, runOnHost } from '../support/host.ts';
import { sh } from '../support/shell.ts';

/** Another release words its messages otherwise, and has other defaults. */
const isSameRelease = hostIsLinux && spawnSync('git', ['--version']).stdout?.includes('version 2.39.');

const file = fc.constantFrom('a', 'b', 'd/c', 'été');
const branch = fc.constantFrom('main', 'one', 'two');
const edit = fc
  .tuple(file, fc.integer({ min: 1, max: 9 }), fc.nat(99))
  .map(([name, line, value]) => `edit ${name} ${line} ${value}`);
const git = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constantFrom(...part.split('|')) : part)))
    .map((words) => `git ${words.join(' ')}`);
const command = fc.oneof(
  { weight: 4, arbitrary: edit.map((change) => `${change}; git add -A; git commit -m '${change}'`) },
  edit,
  git('add|rm|restore|restore --staged|blame --|log --oneline --follow --', file),
  git('mv', file, file),
  { weight: 3, arbitrary: git('switch|switch|merge|merge --no-ff|rebase|rebase -i|cherry-pick|diff --stat', branch) },
  git('push -q hub|pull -q --no-rebase hub', branch),
  git('stash|stash pop|reset --hard|reset --soft @~|revert @|commit --amend|merge --abort|rebase --abort|clean -fd'),
  git('status|diff|show|log --graph --all --oneline|reflog|gc -q|tag -fam tag v|describe|grep -n 1'),
);

const scriptOf = (commands: string[]) => `exec 2>&1
  export TERM=xterm GIT_CONFIG_NOSYSTEM=1 GIT_EDITOR=true GIT_{AUTHOR,COMMITTER}_{NAME=A,EMAIL=a@b.c,DATE='1700000000 +0000'}
  edit() { mkdir -p d; [ -f $1 ] || seq 9 >$1; sed -i "$2s/.*/$3/" $1; }
  git init -q --bare -b main hub; git init -qb main work; cd work; git remote add hub ../hub
  edit a 1 1; git add a; git commit -qm first; git branch one; git branch two
  ${commands.map((line) => `echo "$ ${line}"; ${line}; echo "= $?"`).join('\n')}
  git for-each-ref; git ls-files -s; git status -s; git fsck --no-dangling; git -C ../hub for-each-ref`;

const sequences = fc.sample(fc.noBias(fc.array(command, { minLength: 40, maxLength: 40 })), { seed: 1, numRuns: 6 });

test.runIf(isSameRelease).each(sequences.map((commands, index) => [index, commands] as const))(
  'sequence %i',
  async (_, commands) => {
    const script = scriptOf(commands);
    expect((await sh(script)).stdout).toBe(runOnHost(['bash', '-c', script]).stdout);
  },
);
