import { describe, expect, test } from 'vitest';
import { play, restored, three } from './support.ts';

const tracing = (id: string, ...names: string[]) =>
  Object.fromEntries(
    names.map((name) => [`${id}/${name}`, `echo "@${id} ${name}\${GSH_LAST_ACTION:+ $GSH_LAST_ACTION}"`]),
  );

describe('the life cycle', () => {
  test('runs every static.sh, then every gshrc, then the first mission', async () => {
    const hooks = ['static.sh', 'gshrc', 'init.sh', 'clean.sh', 'treasure.sh'];
    const { marks } = await play(three({ ...tracing('a', ...hooks), ...tracing('b', ...hooks) }), 'OK=1 gsh check');
    expect(marks).toEqual([
      ...['a static.sh', 'b static.sh', 'a gshrc', 'b gshrc', 'a static.sh', 'a init.sh'],
      ...['a treasure.sh', 'a clean.sh check_true', 'b static.sh', 'b init.sh', 'b clean.sh exit'],
    ]);
  });

  test.each([
    ['gsh check', 'check_false'],
    ['OK=1 gsh check', 'check_true'],
    ['gsh skip', 'skip'],
    ['gsh goto 3', 'goto'],
    ['gsh reset', 'reset'],
    ['gsh hardreset', 'hardreset'],
    ['gsh assert check false', 'assert'],
    ['gsh exit', 'exit'],
    ['exit', 'exit'],
  ])('%s cleans with %s', async (command, action) => {
    const { marks } = await play(three(tracing('a', 'clean.sh')), command, { mode: 'debug' });
    expect(marks[0]).toBe(`a clean.sh ${action}`);
  });

  test('a failed check gives 255, and starts the mission again', async () => {
    const { marks } = await play(three(tracing('a', 'init.sh')), 'gsh check; echo "@$? $(gsh pcm)"');
    expect(marks).toEqual(['a init.sh', 'a init.sh', '255 1']);
  });

  test('a failed check says that the files have been reset only if they have', async () => {
    const { output } = await play(three({ 'a/init.sh': 'echo x >~/f' }), 'gsh check; echo @; echo y >f; gsh check');
    expect(output.split('@').map((part) => part.includes('set up anew'))).toEqual([false, true]);
  });

  test.each([
    'rm f',
    'mv f g',
    'chmod +x f',
    'mkdir d/e',
    'mv $GSH_TMP/spare f',
    'rmdir d; mv $GSH_TMP/full d',
    'echo y >f & wait',
  ])('a failed check says so after %s in a script', async (script) => {
    const { eventsOf } = await play(
      three({ 'a/clean.sh': script }),
      'echo x >f; mkdir -p d $GSH_TMP/full/e; : >$GSH_TMP/spare; gsh check',
    );
    expect(eventsOf('undone')).toHaveLength(1);
  });

  test('a failing init.sh cancels the mission, without cleaning', async () => {
    const tree = three({ 'a/init.sh': 'false', ...tracing('a', 'clean.sh') });
    const { marks, output, eventsOf } = await play(tree, 'echo "@$(gsh pcm)"; gsh log');
    expect(marks).toEqual(['2']);
    expect(output).toMatch(/Mission 1 \(a\) could not be set up[^]*1 {2}CANCEL_DEP_PB/);
    expect(eventsOf('journey').at(-1)?.missions[0]).toMatchObject({
      status: 'cancelled',
      reason: 'Its init.sh failed.',
    });
  });

  test('a game whose missions are all cancelled stops trying', async () => {
    const tree = three({ 'a/init.sh': 'false', 'b/init.sh': 'false', 'c/init.sh': 'false' });
    const { marks, eventsOf } = await play(tree, 'OK=1 gsh check; echo @$?');
    expect(marks).toEqual(['255']);
    expect(eventsOf('finished')).toEqual([]);
  });

  test('passing the last mission ends the game, and leaves that mission to play again', async () => {
    const { output, marks, eventsOf } = await play(
      three(),
      'OK=1; gsh check; gsh check; gsh check; echo "@$(gsh pcm)"',
    );
    expect(output).toContain('you have completed 3 of 3');
    expect(marks).toEqual(['3']);
    expect(eventsOf('finished')).toHaveLength(1);
  });

  test('a mission once passed is called neither incomplete nor skipped', async () => {
    const { output, marks } = await play(three(), 'OK=1 gsh check; gsh check; echo @$?; gsh skip', { entries: ['a'] });
    expect(marks).toEqual(['255']);
    expect(output).toMatch(/completed it before[^]*completed 1 of 1/);
    expect(output).not.toMatch(/not complete|skipped/);
  });
});

describe('scripts are sourced', () => {
  test("and change the player's directory, variables, aliases and PATH", async () => {
    const tree = three({ 'a/init.sh': "mkdir -p ~/Room; cd ~/Room; kept=1; alias hi='echo @hi'; PATH=/opt:$PATH" });
    const { marks } = await play(tree, 'echo "@$PWD $kept ${PATH%%:*} ${PATH##*:}"\nhi');
    expect(marks).toEqual(['/game/World/Room 1 /opt /game/.bin', 'hi']);
  });

  test("with the check's arguments and input, and the player's own variables", async () => {
    const tree = three({ 'a/check.sh': 'read -r word; echo "@$# $2 $word $mine"' });
    expect((await play(tree, 'mine=yes; gsh check x "y z" <<<hello')).marks).toEqual(['2 y z hello yes']);
  });

  test('and lose their _mission_ function', async () => {
    const tree = three({ 'a/init.sh': '_mission_init() { :; }; other() { :; }', 'a/gshrc': '_mission_gshrc() { :; }' });
    expect((await play(tree, 'echo @$(compgen -A function _mission) $(type -t other)')).marks).toEqual([' function']);
  });

  test('without leaving any variable of the engine', async () => {
    const list = 'compgen -v | grep -v "^BASH\\|^_$\\|PIPESTATUS"';
    const { output } = await play(
      three(),
      `${list} >before; gsh check >/dev/null; ${list} | diff before -; echo "\${MISSION_DIR-none}"`,
    );
    expect(output).toBe('none\n');
  });

  test('through a link, with the physical directory and the logical name and number', async () => {
    const tree = three({
      'shared/init.sh': 'echo "@$MISSION_DIR $MISSION_NAME $MISSION_NB $TEXTDOMAIN"',
      'b/init.sh': '-> ../shared/init.sh',
    });
    expect((await play(tree, 'OK=1 gsh check')).marks).toEqual(['/game/missions/shared b/init.sh 2 shared']);
  });

  test('by mission_source, which nests', async () => {
    const tree = three({
      'a/init.sh':
        'mission_source "$GSH_MISSIONS/b/part.sh" one; echo "@$? $MISSION_DIR"; mission_source /none; echo @$?',
      'b/part.sh': 'echo "@$1 $MISSION_DIR"; return 7',
    });
    expect((await play(tree, ':')).marks).toEqual(['one /game/missions/b', '7 /game/missions/a', '1']);
  });

  test('even when the player has broken PATH and IFS, and set -u', async () => {
    const { marks } = await play(
      three({ 'a/check.sh': 'ls / >/dev/null' }),
      'PATH=; IFS=1; set -u; gsh check; echo "@$? [$PATH]"',
    );
    expect(marks).toEqual(['0 []']);
  });

  test('with a warning when a subshell loses their changes', async () => {
    const warns = async (init: string) =>
      (await play(three({ 'b/init.sh': init }), 'OK=1; : | gsh check; gsh pcm')).output;
    expect(await warns('PS1=changed')).toMatch(/subshell.*gsh reset[^]*^2$/m);
    expect(await warns('(PS1=changed)')).not.toContain('subshell');
  });

  test('and verbose debug reports what they change', async () => {
    const tree = three({ 'a/init.sh': 'leak=1; helper() { :; }; unalias ls; cd /tmp' });
    const { output } = await play(tree, ':', { mode: 'debug', verbose: true });
    expect(output).toBe(
      'a/init.sh has changed the shell:\n  - alias ls\n  + function helper\n  ~ variable PWD\n  + variable leak\n',
    );
  });
});

describe('the other files', () => {
  test('goal.sh comes before goal.txt, and runs at each gsh goal', async () => {
    const tree = three({ 'a/goal.sh': 'echo "Find $thing in $MISSION_NB."' });
    const { output, eventsOf } = await play(tree, 'thing=x; gsh goal; thing=y; gsh goal', { plain: true });
    expect(output).toBe('Find x in 1.\nFind y in 1.\n');
    expect(eventsOf('goal').map(({ text }) => text)).toEqual(['Find  in 1.\n', 'Find x in 1.\n', 'Find y in 1.\n']);
  });

  test('skip.txt follows the goal, and makes skipping free', async () => {
    const { output } = await play(three({ 'a/skip.txt': 'Optional.\n' }), 'gsh goal; gsh skip >/dev/null; gsh pcm', {
      plain: true,
    });
    expect(output).toBe('Goal of a.\nOptional.\n2\n');
  });

  test('a treasure shows its message beside a chest, if there is room', async () => {
    const tree = three({ 'a/treasure-msg.txt': 'A lamp!\n', 'a/treasure.sh': 'lamp=on' });
    const { output, marks, eventsOf } = await play(tree, 'OK=1 gsh check; echo @$lamp');
    expect(output).toMatch(/#.* A lamp!$/m);
    expect(marks).toEqual(['on']);
    expect(eventsOf('treasure')).toEqual([{ type: 'treasure', mission: 'a', message: 'A lamp!' }]);
    expect((await play(tree, 'COLUMNS=40 OK=1 gsh check')).output).toMatch(/^A lamp!$/m);
  });

  test('a failing treasure-msg.sh withholds the treasure', async () => {
    const tree = three({ 'a/treasure-msg.sh': 'echo Sorry; false', 'a/treasure.sh': 'lamp=on' });
    const { marks, output } = await play(tree, 'OK=1 gsh check; gsh hardreset; echo "@$lamp"');
    expect(output).toContain('Sorry');
    expect(marks).toEqual(['']);
  });

  test("bin/ is on the player's PATH, and sbin/ only on the scripts'", async () => {
    const tool = '#!/bin/sh\necho "@$1 $MISSION_DIR $TEXTDOMAIN"';
    const tree = three({ 'default.idx': 'd\na', 'd/bin/open': tool, 'd/sbin/secret': tool, 'a/init.sh': 'secret s' });
    const { marks } = await play(tree, 'open o; command -v secret || echo @hidden');
    expect(marks).toEqual(['s /game/missions/d d', 'o /game/missions/d d', 'hidden']);
  });

  test('a dummy is installed, and takes no number', async () => {
    const tree = three({ 'default.idx': '!a\nb', 'a/static.sh': 'mkdir ~/Shared', 'a/init.sh': 'echo @never' });
    expect((await play(tree, 'echo @$(ls) $(missiondir -r 1)')).marks).toEqual(['Shared b']);
  });

  test('a directory named gshrc and template leftovers mean nothing', async () => {
    expect((await play(three({ 'a/gshrc/x': 'echo x', 'a/_init.sh': 'echo x' }), ':')).output).toBe('');
  });

  test("the pack is root's, and hidden outside debug mode", async () => {
    const { marks } = await play(
      three({ 'a/check.sh': 'ls "$GSH_TMP"' }),
      'ls $GSH_MISSIONS; echo @$?; echo true >$GSH_MISSIONS/b/check.sh; echo @$?; gsh check; echo @$?; ls $GSH_TMP; echo @$?; gsh unprotect; ls $GSH_TMP; echo @$?',
    );
    expect(marks).toEqual(['2', '1', '0', '2', '0']);
  });
});

describe('a resumed game', () => {
  const hooks = {
    ...tracing('a', 'static.sh', 'treasure.sh'),
    ...tracing('b', 'static.sh', 'gshrc'),
    ...tracing('c', 'static.sh'),
  };

  test("has its treasures, files and directory, and runs no other mission's static.sh", async () => {
    const { kernel } = await play(three(hooks), 'OK=1 gsh check; mkdir Mine; cd Mine');
    const { marks } = await play(three(hooks), 'echo "@$(gsh pcm) $PWD"', { kernel: restored(kernel) });
    expect(marks).toEqual(['b gshrc', 'a treasure.sh', 'b static.sh', '2 /game/World/Mine']);
  });

  test('finds its missions by identity in a new list, and builds the newcomers', async () => {
    const { kernel } = await play(three(), 'OK=1 gsh check', { entries: ['a', 'b'] });
    const { marks, eventsOf } = await play(three(tracing('c', 'static.sh')), 'echo "@$(gsh pcm)"', {
      kernel: restored(kernel),
      entries: ['c', 'a', 'b'],
    });
    expect(marks).toEqual(['c static.sh', '3']);
    expect(
      eventsOf('journey')
        .at(-1)
        ?.missions.map(({ status }) => status),
    ).toEqual(['new', 'passed', 'started']);
  });

  test('is saved before a success is shown, and still gets the treasure', async () => {
    let snapshot;
    const tree = three({ 'a/treasure.sh': 'lamp=on' });
    const kernel = restored((await play(tree, ':')).kernel);
    await play(tree, 'OK=1 gsh check', { kernel, autosave: async () => void (snapshot ??= restored(kernel)) });
    expect((await play(tree, 'echo "@$(gsh pcm) $lamp"', { kernel: snapshot })).marks).toEqual(['2 on']);
  });
});
