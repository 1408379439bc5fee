import { expect, test } from 'vitest';
import { openShell } from '../support/screen.ts';
import { output } from '../support/shell.ts';
import { asOnDebian } from './debian.ts';

const START = `git config --global user.name A; git config --global user.email a@b.c; git init -qb main r; cd r
  for n in 1 2 3 4; do echo $n >>f; git add f; git commit -qm "add $n"; done;`;

asOnDebian([
  [
    'has its templates',
    'git init -qb main; echo .git/*; test -x .git/hooks/pre-commit.sample',
    '.git/HEAD .git/branches .git/config .git/description .git/hooks .git/info .git/objects .git/refs',
  ],
  [
    'guesses who the player is',
    'git init -qb main; git commit -q --allow-empty -m first; git log --format="%an <%ae>"',
    'Player <player@shellkeep.localdomain>',
  ],
  [
    'reads a commit in an encoding of East Asia',
    String.raw`git init -qb main; git -c i18n.commitEncoding=EUC-JP commit -q --allow-empty -m $'\xb3\xa4'; git log --format=%s`,
    '海',
  ],
  [
    'runs hooks',
    `${START} echo 'echo no; false' >.git/hooks/pre-commit; chmod +x .git/hooks/*; git commit --allow-empty -m x; echo $?`,
    'no',
    '1',
  ],
  [
    'bisects',
    `${START} { git bisect start @ @~3; git bisect run sh -c '! grep 3 f'; } >/dev/null; git log -1 --format=%s refs/bisect/bad`,
    'add 3',
  ],
  [
    'clones, pushes and pulls between directories',
    `${START} cd ..; git clone -q --bare r hub; git clone -q file://$PWD/hub c; git -C c commit -qm new --allow-empty; git -C c push -q; cd r; git pull -q ../hub; git gc -q; git fsck; git log -1 --format=%s`,
    'new',
  ],
  [
    'has submodules',
    `${START} git init -qb main ../s; cd ../s; git -c protocol.file.allow=always submodule -q add ../r; git submodule foreach tail -1 f`,
    "Entering 'r'",
    '4',
  ],
  [
    'searches with both kinds of expressions',
    String.raw`${START} git grep -hP '(?!1|2|3)\d'; git log --format=%s --grep='\<2'`,
    '4',
    'add 2',
  ],
]);

test.each([
  'https://example.invalid/r.git',
  'git@example.invalid:r.git',
  'ssh://example.invalid/r',
  'git://example.invalid/r',
])('%s gets a plain message', async (address) => {
  expect(await output(`git clone -q ${address}; ls`)).toMatch(
    /^fatal: .* this machine has no network\n.*directory.*\n$/,
  );
});

test('git help shows the manual', async () => {
  expect(await output('git help commit; git rebase --help; git help tutorial')).toMatch(
    /GIT-COMMIT\(1\).*GIT-REBASE\(1\).*GITTUTORIAL\(7\)/s,
  );
});

test('Tab, add -p, the editor and the pager', async () => {
  const screen = await openShell();
  screen.type(`${START.replace('\n', ';')} echo 5 >>f; clear\rgit swi\t-c side ma\t`);
  await screen.waitFor('git switch -c side main');
  screen.type('\rgit add -p && git commit\r');
  await screen.waitFor('Stage this hunk');
  screen.type('y\r');
  await screen.waitFor('GNU nano');
  screen.type('from nano\x13\x18');
  await screen.waitFor(/\[side \w+\] from nano/);
  screen.type('git log -p\r');
  await screen.waitFor(/^:$/m);
  screen.type('q');
  await screen.waitFor(/^\$$/m);
});
