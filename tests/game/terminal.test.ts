import { describe, expect, test } from 'vitest';
import { until } from '../support/screen.ts';
import { launch, openGame, three } from './support.ts';

const asking = three({
  'a/check.sh': 'read -rp "Word? " word; [ "$word" = yes ] || { color_echo red "Not $word."; false; }',
});

test('a check reads the terminal, and what it showed is the reason', async () => {
  const { screen, eventsOf, enter } = await openGame(asking, { colour: true });
  screen.type('gsh check\r');
  await screen.waitFor('Word?');
  await enter('no');
  expect(eventsOf('checked')).toEqual([{ type: 'checked', mission: 'a', passed: false, reason: 'Word? no\nNot no.' }]);
});

test('a check’s long sentence is broken between words on the screen, and nowhere else', async () => {
  const sentence = `The ${'extraordinarily long '.repeat(6)}sentence ends.`;
  const spaced = sentence.replace('The ', 'Two  ');
  const tree = three({ 'a/check.sh': `color_echo red "${sentence}"; echo "${spaced}"; false` });
  const { screen, enter, eventsOf } = await openGame(tree, { colour: true });
  await enter('gsh check');
  await enter(`echo ${sentence}`);
  const text = await screen.waitFor(`\n${sentence}\n`);
  const [, first, second] = /check\n(The .*)\n(.* ends\.)\nTwo/.exec(text) ?? [];
  expect(`${first} ${second}`).toBe(sentence);
  expect(text).toContain(`\n${spaced}\n`);
  expect(eventsOf('checked')[0].reason).toBe(`${sentence}\n${spaced}`);
});

describe('after a failed check, the files are not said to be set up anew', () => {
  test('for what a job has written meanwhile', async () => {
    const { enter, eventsOf, kernel } = await openGame(
      three({
        'a/init.sh': 'echo same >~/f',
        'a/clean.sh': 'echo >$GSH_TMP/go; read -r <$GSH_TMP/done',
      }),
    );
    await enter('mkfifo $GSH_TMP/{go,done}; : >log');
    await enter('(read <$GSH_TMP/go; echo x >>log; touch new; echo >$GSH_TMP/done) &');
    await enter('gsh check');
    expect(kernel.files().readText('/game/World/log')).toBe('x\n');
    expect(eventsOf('undone')).toEqual([]);
  });

  test('for what the rest of the line has written', async () => {
    const { enter, eventsOf } = await openGame(three());
    await enter('gsh check | cat; touch new');
    expect(eventsOf('undone')).toEqual([]);
  });
});

test('a cancelled mission keeps what its init.sh said', async () => {
  const { eventsOf } = await openGame(three({ 'a/init.sh': 'echo "I need python3." >&2; false' }));
  expect(eventsOf('journey').at(-1)?.missions[0].reason).toBe('I need python3.');
});

test("$?, $_ and the history are the player's", async () => {
  const { screen, enter } = await openGame(three());
  await enter('(exit 7)');
  await enter('echo "status $?" last');
  await enter('echo "word $_"; history');
  await screen.waitFor(
    /status 7 last\n.*\nword last\n +1 +\(exit 7\)\n +2 +echo "status.*\n +3 +echo "word.*\n\[mission 1\] \$$/,
  );
});

test("set -x does not trace the game's glue", async () => {
  const { screen, enter } = await openGame(three());
  for (const line of ['set -x', 'gsh check', 'echo traced']) await enter(line);
  expect(await screen.waitFor('+ echo traced')).not.toContain('__gsh_converse');
});

test('a full disk costs neither the progress nor the goal', async () => {
  const { screen, enter, kernel } = await openGame(three({ 'b/goal.sh': 'echo Computed goal' }));
  await enter('truncate -s 120M big; yes >more; yes >rest; OK=1 gsh check; gsh goal');
  await screen.waitFor(/No space left[^]*Well done[^]*Computed goal/);
  expect(JSON.parse(kernel.files().readText('/game/.config/progress.json')).current).toBe('b');
});

test('events follow the prompt, the directory and the scripts', async () => {
  const { events, enter } = await openGame(three());
  events.length = 0;
  await enter('cd /tmp; gsh check');
  expect(events.filter(({ type }) => ['command', 'scripts', 'prompt'].includes(type))).toEqual([
    { type: 'command' },
    { type: 'scripts', running: true },
    { type: 'scripts', running: false },
    { type: 'prompt', cwd: '/tmp' },
  ]);
});

test("Tab completes gsh's commands, and the missions' own", async () => {
  const { screen } = await openGame(three({ 'a/gshrc': '_gsh_wave() { :; }' }));
  screen.type('gsh che\t; gsh wa\t');
  await screen.waitFor('gsh check ; gsh wave');
});

test('Ctrl-C does not get round the passport', async () => {
  const { screen, untilPrompt, kernel } = launch(three(), { mode: 'passport' });
  await screen.waitFor('Your name:');
  screen.type('\x03');
  await screen.waitFor(/name:[^]*name:/);
  await untilPrompt(() => screen.type('Zoé\r\r'));
  expect(kernel.files().readText('/game/.config/passport.txt')).toBe('Zoé\n\n');
});

test('without paging, a long goal is printed whole, and a pager that the player asks for still pages', async () => {
  const long = `Top\n${'.\n'.repeat(30)}Bottom\n`;
  const tree = three({ 'a/goal.txt': long, 'a/check.sh': 'pager "$MISSION_DIR/goal.txt"; false' });
  const { screen, enter } = await openGame(tree, { paging: false, languages: ['fr'] });
  for (const line of ['gsh goal', 'gsh HELP', 'gsh check']) await enter(line);
  screen.type('seq 99 | pager\r');
  await screen.waitFor(/^Espace pour la suite, q pour quitter$/m);
});

test('Ctrl-S freezes nothing, at the prompt or in a program', async () => {
  const { screen, enter, untilPrompt } = await openGame(three());
  await enter('\x13echo $((6 * 7))');
  await screen.waitFor(/^42$/m);
  screen.type('cat\r');
  await screen.waitForJob('cat');
  await untilPrompt(() => screen.type('\x13\rstill\r\x04'));
  await screen.waitFor(/^still$[^]*^still$/m);
});

test('Ctrl-Z and Ctrl-\\ at a check’s question show nothing of the check', async () => {
  const check = '_check() ( echo "Word?"; read -r word; [[ $word == *barnacle ]] )\n_check';
  const { screen, untilPrompt, eventsOf } = await openGame(three({ 'a/check.sh': check }));
  screen.type('gsh check\r');
  await screen.waitFor('Word?');
  await untilPrompt(() => screen.type('\x1c'));
  screen.type('gsh check\r');
  await screen.waitFor(/Word\?[^]*Word\?/);
  await untilPrompt(() => screen.type('\x1abarnacle\r'));
  expect(screen.text).not.toContain('read -r');
  expect(eventsOf('checked').at(-1).passed).toBe(true);
});

test('a job that ignores Ctrl-C can be ended, and the shell stays', async () => {
  const { game, screen, untilPrompt, eventsOf } = await openGame(three());
  screen.type("(trap '' INT; exec sleep 1000)\r");
  await screen.waitForJob('sleep');
  await untilPrompt(() => game.endJob());
  game.endJob();
  expect(game.isAtPrompt).toBe(true);
  expect(eventsOf('shell')).toHaveLength(1);
});

test('a player with no teacher may leave a mission for later, and is reminded at the end', async () => {
  const { screen, enter } = await openGame(three(), { postponing: true });
  for (const line of ['gsh skip', 'OK=1 gsh check', 'gsh skip']) await enter(line);
  await screen.waitFor('You left these missions for later: 1, 3.');
  expect(screen.text).not.toContain('password');
});

test('a long goal is paged', async () => {
  const { screen, untilPrompt } = await openGame(three({ 'a/goal.txt': `Top\n${'.\n'.repeat(30)}Bottom\n` }));
  screen.type('gsh goal\r');
  expect(await screen.waitFor('Space shows more')).not.toContain('Bottom');
  await untilPrompt(() => screen.type(' '));
  await screen.waitFor(/Top[^]*Bottom/);
});

describe('checks that read the history', () => {
  const tree = three({ 'a/check.sh': 'echo "last: $(. fc-lnr.sh 1)"; false' });

  test('see the same through an alias', async () => {
    const { enter, eventsOf } = await openGame(tree);
    for (const line of ['alias g=gsh c="g check"', 'echo one', 'c']) await enter(line);
    expect(eventsOf('checked')[0].reason).toBe('last: echo one');
  });

  test.each(['emacs', 'vi'])('and through a button, which keeps a half-written line (%s)', async (mode) => {
    const { game, screen, enter, untilPrompt, eventsOf } = await openGame(tree);
    await enter(`set -o ${mode}`);
    screen.type('echo "é half"\x1b[D');
    await untilPrompt(() => expect(game.press('check')).toBe(true));
    expect(eventsOf('checked')[0].reason).toBe(`last: set -o ${mode}`);
    await screen.waitFor(/\$ gsh check\n[^]*\$ echo "é half"$/);
    await enter(' and more');
    await screen.waitFor(/^é half and more$/m);
  });
});

test('a button never types into a program, a question or an unfinished command', async () => {
  const { game, screen, untilPrompt } = await openGame(three());
  for (const [line, sign] of [
    ['echo r$?; cat', /^r\d+$/m],
    ['read -ep "say$((1+1))"', 'say2'],
    ['echo "open', /^>$/m],
  ] as const) {
    screen.type(`${line}\r`);
    game.press('check');
    await screen.waitFor(sign);
    if (line.endsWith('cat')) await screen.waitForJob('cat');
    expect(game.press('check')).toBe(false);
    await untilPrompt(() => screen.type('\x03'));
  }
  expect(screen.text).not.toContain('gsh check');
  expect(game.press('check')).toBe(true);
});

test('commands of several lines work as in any bash', async () => {
  const { screen, enter } = await openGame(three());
  const commands = [
    'echo "1\r2"',
    'for i in 3\rdo\recho $i\rdone',
    'case a in\ra) echo 4;;\resac',
    'cat <<E\r5\rE',
    'a=(\r6\r); echo $a',
    '[[ a &&\rb ]] && echo $(\recho 7\r)',
  ];
  for (const command of commands) await enter(command);
  const text = await screen.waitFor(/^7$/m);
  expect(text.split('\n').filter((line) => /^(\d$|bash)/.test(line))).toEqual([...'1234567']);
});

test("after a check in a pipeline, the player's shell still gets the cleaning, the treasure and the next mission", async () => {
  const { screen, enter } = await openGame({
    ...asking,
    'a/init.sh': 'old=$PS1; PS1="special> "',
    'a/clean.sh': 'PS1=$old',
    'a/treasure.sh': 'lamp=on',
    'b/init.sh': 'cd /tmp',
  });
  await enter('echo yes | gsh check');
  await enter('echo $lamp $PWD');
  expect(await screen.waitFor(/^on \/tmp\n\[mission 2\] \$$/m)).not.toContain('subshell');
});

test('a reset that removes the working directory lands the player somewhere valid', async () => {
  const { screen, enter, eventsOf } = await openGame(
    three({ 'a/clean.sh': 'rm -rf ~/Maze', 'a/init.sh': 'mkdir -p ~/Maze/$RANDOM$RANDOM' }),
  );
  await enter('cd Maze/*; gsh reset; bash -c "echo in \\$PWD"');
  expect(await screen.waitFor('in /game/World/Maze\n')).not.toContain('getcwd');
  expect(eventsOf('prompt').at(-1)?.cwd).toBe('/game/World/Maze');
});

describe('leaving', () => {
  test.each(['exit\r', '\x04', 'gsh exit\r', 'gsh exit | cat\r', 'trap - EXIT; exit\r'])(
    '%j ends the game, which can go on later',
    async (keys) => {
      const { game, screen, ended, enter, untilPrompt, eventsOf } = await openGame(three());
      await enter('OK=1 gsh check');
      screen.type(keys);
      expect(await ended).toBe(0);
      expect(eventsOf('exited')).toHaveLength(1);
      await untilPrompt(() => game.play(screen.terminal));
      expect(eventsOf('started').at(-1)?.mission).toBe('b');
    },
  );

  test('gsh exit asks first if a job is stopped', async () => {
    const { screen, enter, untilPrompt, ended } = await openGame(three());
    screen.type('sleep 100\r');
    await screen.waitForJob('sleep');
    await untilPrompt(() => screen.type('\x1a'));
    screen.type('gsh exit\r');
    await screen.waitFor('Leave anyway?');
    await enter('n');
    screen.type('gsh exit\r');
    await screen.waitFor(/anyway[^]*anyway/);
    screen.type('y\r');
    expect(await ended).toBe(0);
  });
});

describe('the game outlives', () => {
  const world = three({
    'a/static.sh': 'mkdir -p ~/Hall/Room',
    'a/init.sh': 'echo key >~/Hall/Room/key',
    'a/check.sh': 'tool && grep -q key ~/Hall/Room/key && [ -d ~/Garden ]',
    'a/sbin/tool': '#!/bin/sh',
    'c/static.sh': 'mkdir -p ~/Garden',
  });

  test.each([
    'exec true',
    'exec bash',
    'kill -9 $$',
    'env kill -9 -1',
    'f() { f; }; f',
    'echo exit >~/.bashrc; exec true',
    'gsh hardreset',
    '/bin/rm -rf --no-preserve-root /game /home /tmp 2>/dev/null',
    'gsh unprotect; rm -rf /game ~ /game/.[a-z]* 2>/dev/null',
    'chmod -R 0 ~',
    'find ~ -depth -exec chmod 0 {} +; chmod 0 $GSH_CONFIG $GSH_TMP',
    'chmod 0 ~/Hall',
    'PROMPT_COMMAND=true; PS1="> "; PATH=/nowhere',
  ])('%s', async (command) => {
    const { enter, eventsOf } = await openGame(world);
    for (const line of [command, 'gsh reset', 'gsh check']) await enter(line);
    expect(eventsOf('checked')).toMatchObject([{ mission: 'a', passed: true }]);
  });

  test('a restart in the middle of a program', async () => {
    const { game, screen, untilPrompt, eventsOf } = await openGame(world);
    screen.type("cd Hall\rtrap '' INT; sleep 1000\r");
    await screen.waitForJob('sleep');
    await untilPrompt(() => game.restartShell());
    expect(eventsOf('shell')).toHaveLength(2);
    expect(eventsOf('prompt').at(-1)?.cwd).toBe('/game/World/Hall');
  });
});

describe('a script that goes wrong is named, and the game goes on', () => {
  test.each(['static.sh', 'gshrc', 'init.sh', 'check.sh', 'clean.sh', 'treasure.sh', 'treasure-msg.sh'])(
    'exit in %s',
    async (file) => {
      const { screen, enter, eventsOf } = await openGame(three({ [`a/${file}`]: 'exit 1' }), { freeSkipping: true });
      await enter('OK=1 gsh check');
      await screen.waitFor(`Mission a: ${file} ended the shell`);
      await enter('gsh goto 3; OK=1 gsh check');
      expect(eventsOf('checked').at(-1)).toMatchObject({ mission: 'c', passed: true });
    },
  );

  test('exit in the init.sh of the last mission', async () => {
    const { eventsOf } = await openGame(three({ 'a/init.sh': 'exit' }), { entries: ['a'] });
    expect(eventsOf('journey').at(-1)?.missions).toMatchObject([{ status: 'cancelled' }]);
  });

  test('a syntax error', async () => {
    const { screen, enter } = await openGame(three({ 'a/check.sh': 'if true; then' }));
    await enter('gsh check');
    await screen.waitFor(/check\.sh: line 2: syntax error[^]*Mission a: check\.sh has a syntax error[^]*not complete/);
  });

  test('a check that hangs', async () => {
    const { screen, enter, untilPrompt, eventsOf } = await openGame(
      three({ 'a/check.sh': '[ "$OK" ] || { echo stuck; while :; do :; done; }' }),
    );
    screen.type('gsh check\r');
    await screen.waitFor('stuck');
    await untilPrompt(() => screen.type('\x03'));
    await enter('echo "[${MISSION_DIR-}] ${PATH##*:}"; OK=1 gsh check');
    await screen.waitFor(/check\.sh was interrupted[^]*\[\] \/game\/\.bin\n/);
    expect(eventsOf('checked')).toMatchObject([{ passed: true }]);
  });

  test('a gshrc and an init.sh that hang', async () => {
    const { screen, enter, untilPrompt, eventsOf } = launch(
      three({ 'b/gshrc': 'sleep 1000', 'a/init.sh': 'tail -f /dev/null' }),
    );
    await screen.waitForJob('sleep');
    screen.type('\x03');
    await screen.waitForJob('tail');
    await untilPrompt(() => screen.type('\x03'));
    await enter('gsh skip');
    expect(eventsOf('fault').map(({ file }) => file)).toEqual(['b/gshrc', 'a/init.sh']);
    await until(() => eventsOf('started').at(-1)?.mission === 'b');
  });
});
