import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decode } from '../../src/base/text.ts';
import { openGame, play, restored, three } from './support.ts';

const WORLD = {
  'a/static.sh': 'mkdir -p ~/d/e ~/c',
  'a/init.sh': `[ -e ~/a ] || { cd ~; echo one >a; seq 20000 >b; echo deep >d/e/f; ln a d/g; ln -s d/e h; }`,
};

/** Everything about the player's files but their access times, and the room that the disk has left. */
function treeOf(kernel) {
  const files = kernel.files();
  const paths = ['/game/World', '/tmp'];
  const tree = {};
  for (const path of paths) {
    const { type, mode, gid, ino, nlink, mtime } = files.lstat(path);
    const content = type === 'file' ? decode(files.readFile(path)) : type === 'symlink' && files.readlink(path);
    tree[path] = { type, mode, gid, ino, nlink, mtime, content };
    if (type === 'directory') paths.push(...files.list(path).map((name) => `${path}/${name}`));
  }
  return tree;
}

test('random file commands are undone, one by one, to the same tree', async () => {
  const { enter, kernel } = await openGame(three(WORLD));
  const path = fc.constantFrom('a', 'b', 'c', 'd', 'd/e', 'd/e/f', 'd/g', 'h', 'h/f', 'c/d', 'n', 'n/m', '/tmp/t');
  const verb = fc.constantFrom(
    ...[
      'rm -rf $1',
      'mv $1 $2',
      'cp -r $1 $2',
      'mkdir -p $1',
      'touch $1',
      'echo x >$1',
      'seq 9000 >>$1',
      'ln $1 $2',
      'ln -sf $1 $2',
    ],
    ...[
      'chmod u+x,go-r $1',
      'chgrp users $1',
      'truncate -s 17000 $1',
      'sed -i s/1/2/ $1',
      'touch -d 2001-01-01 $1',
      'mkfifo -m 0 $1.p',
    ],
    ...['echo y | dd of=$1 bs=1 seek=16383 conv=notrunc', 'mv $1 swap; mv $2 $1; mv swap $2', 'mv d/e . && mv d e/'],
  );
  const command = fc
    .tuple(verb, path, path)
    .map(([text, one, two]) => text.replaceAll('$1', one).replaceAll('$2', two));
  const line = fc
    .array(command, { minLength: 1, maxLength: 3 })
    .map((commands) => `{ ${commands.join('; ')}; } 2>&-; touch -c .`);
  const property = fc.asyncProperty(fc.array(line, { minLength: 22, maxLength: 22 }), async (lines) => {
    const trees = [];
    const { usedInodes } = kernel.root.volume;
    for (const [index, text] of lines.entries()) {
      trees.push(treeOf(kernel));
      // Each line is sure to change something.
      await enter(`${text}; : >line-${index}`);
    }
    for (const tree of trees.reverse()) {
      await enter('gsh undo');
      expect(treeOf(kernel)).toEqual(tree);
    }
    expect(kernel.root.volume.usedInodes).toBe(usedInodes);
  });
  // Reading a date brings the time zones' files.
  await enter('date -d 2001-01-01');
  await fc.assert(property, { seed: 16, numRuns: 6, endOnFailure: true });
});

test('the first line of a mission can be undone like any other', async () => {
  const { enter, screen } = await openGame(three(WORLD));
  for (const line of ['echo two >a', 'gsh undo', 'cat a']) await enter(line);
  await screen.waitFor(/Contents as before: a\n[^]*^one$/m);
});

test('it says what it brought back, and the first time that a real shell cannot', async () => {
  const { enter, screen } = await openGame(three(WORLD));
  for (const line of [
    'rm -r d',
    'mv a z; echo >b; chmod 700 c; mkdir -p n/m',
    'ls',
    'gsh undo',
    'gsh undo',
    'gsh undo',
  ])
    await enter(line);
  const text = await screen.waitFor('nothing to undo');
  expect(text).toMatch(
    /Undone: mv a z.*\nMoved back: a\nContents as before: b\nPermissions and dates as before: c\nTaken away: n\nOnly this game/,
  );
  expect(text).toMatch(/Undone: rm -r d\nBrought back: d\n\[mission/);
});

test('it leaves progress, the history, jobs and hidden state alone, and a check sees the original', async () => {
  const tree = {
    'a/init.sh': 'echo x >~/a; sign_file ~/a; stat -c %i ~/a >$GSH_TMP/inode',
    'a/check.sh': 'check_file ~/a && [ "$(stat -c %i ~/a)" = "$(cat $GSH_TMP/inode)" ]',
  };
  const { enter, screen, kernel, eventsOf } = await openGame(three(tree));
  for (const line of ['rm a; echo guess >$GSH_TMP/tries; sleep 1000 &', 'gsh undo', 'history | wc -l; jobs'])
    await enter(line);
  await screen.waitFor(/^3\n.*Running/m);
  expect(kernel.files().readText('/game/.tmp/tries')).toBe('guess\n');
  await enter('gsh check');
  expect(eventsOf('checked')).toMatchObject([{ passed: true }]);
});

describe('how far it goes', () => {
  const isThere = async (lines, tree = {}, options = {}) => {
    const { enter, kernel, screen } = await openGame(three({ ...WORLD, ...tree }), options);
    for (const line of [...lines, 'gsh undo', 'echo end$?']) await enter(line);
    return { has: kernel.files().lstat('/game/World/b') !== undefined, text: await screen.waitFor(/^end\d/m) };
  };

  test('past a failed check that left the files alone, and past what programs keep for themselves', async () => {
    expect((await isThere(['rm b', 'gsh check', 'mkdir -p .local/share; touch .lesshst'])).has).toBe(true);
  });

  test.each([
    ['a passed mission', ['rm b', 'OK=1 gsh check'], {}],
    ['a reset', ['rm b', 'gsh reset'], {}],
    ['a check that changed the files', ['rm b', 'gsh check'], { 'a/check.sh': 'echo >>~/a; false' }],
  ])('not past %s', async (_, lines, tree) => {
    expect(await isThere(lines, tree)).toMatchObject({ has: false, text: expect.stringContaining('nothing to undo') });
  });

  test('a line past the limit runs, and cannot be undone; a large file that only grows costs nothing', async () => {
    const large = await isThere(['truncate -s 40M b', 'rm b']);
    expect(large).toMatchObject({ has: false, text: expect.stringMatching(/cannot help[^]*32 MiB[^]*end1/) });
    expect((await isThere(['truncate -s 40M b', 'echo more >>b'])).text).toMatch(/Contents as before: b[^]*end0/);
  });

  test('not at all, if the lesson says so', async () => {
    expect(await isThere(['rm b'], {}, { undo: false })).toMatchObject({
      has: false,
      text: expect.stringContaining('turned off'),
    });
  });

  test('what an earlier job does is no line of the player’s', async () => {
    const job = 'mkfifo $GSH_TMP/go; (read <$GSH_TMP/go; touch by-job) &';
    const { has, text } = await isThere([job, 'rm b', 'echo >$GSH_TMP/go; wait']);
    expect([has, text.includes('Taken away')]).toEqual([true, false]);
  });
});

test('the shell finds its footing when its directory goes, or moves back', async () => {
  const { enter, screen, eventsOf } = await openGame(three(WORLD));
  for (const line of ['mkdir n; cd n', 'gsh undo', 'mv d z; cd z', 'gsh undo', 'echo "in $PWD"']) await enter(line);
  await screen.waitFor(/^in \/game\/World\/d$/m);
  expect(eventsOf('prompt').map(({ cwd }) => cwd)[2]).toBe('/game/World');
});

describe('a reset', () => {
  const tree = three({
    'a/init.sh': 'mkdir -p ~/Room; [ -e $GSH_TMP/laid ] || rm -f ~/Room/*; touch $GSH_TMP/laid',
    'a/clean.sh': '[ $GSH_LAST_ACTION != reset ] || rm $GSH_TMP/laid',
  });

  test('keeps a copy of what it destroys of the player’s writing, also after a break, and says where', async () => {
    const first = await openGame(tree);
    for (const line of ['echo "echo hi" >Room/flash; chmod +x Room/flash; echo safe >mine; touch Room/empty', 'true'])
      await first.enter(line);
    const { enter, screen, eventsOf } = await openGame(tree, { kernel: restored(first.kernel) });
    expect(eventsOf('written').at(-1).paths.sort()).toEqual(['/game/World/Room/flash', '/game/World/mine']);
    for (const line of ['gsh reset', '/home/player/before-reset/flash; ls /home/player/*']) await enter(line);
    await screen.waitFor(/A copy is kept:\s+\/home\/player\/before-reset\/flash[^]*^hi\nflash$/m);
    expect(eventsOf('written').at(-1).paths).toEqual([]);
  });

  test('keeps no copy of what git and vi write for themselves', async () => {
    const { enter, eventsOf } = await openGame(tree);
    await enter('git init -qb main Room; echo x | tee Room/f >Room/.f.swp; git -C Room add f');
    expect(eventsOf('written').at(-1).paths).toEqual(['/game/World/Room/f']);
  });

  test('never writes over an earlier copy', async () => {
    const { output } = await play(tree, 'for n in 1 2; do echo $n >Room/f; gsh reset; done; cat $REAL_HOME/*/f | sort');
    expect(output).toMatch(/before-reset-2\/f\n1\n2\n$/);
  });
});

test('a git repository goes back whole, after each command', async () => {
  const { enter, kernel, screen } = await openGame(three());
  await enter('git init -qb main; seq 999 >f; git add f; git commit -qm one; git branch side');
  const lines = [
    'echo x >>f; git commit -qam two',
    'git gc -q --prune=now',
    'git switch -q side',
    'git merge -q main',
    'rm -rf .git',
  ];
  const trees = [];
  for (const line of lines) {
    trees.push(treeOf(kernel));
    await enter(line);
  }
  for (const tree of trees.reverse()) {
    await enter('gsh undo');
    expect(treeOf(kernel)).toEqual(tree);
  }
  await enter('clear; git fsck --strict && git status -s f && git log --format=%s%d | cat');
  await screen.waitFor(/^one \(HEAD -> main, side\)\n/m);
  expect(screen.text).not.toMatch(/error|missing|dangling| M f/);
});
