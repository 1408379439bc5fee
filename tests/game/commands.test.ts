import { describe, expect, test } from 'vitest';
import { chainIsIntact, parseLog } from '../../src/game/state/log.ts';
import { hashPassword } from '../../src/game/state/password.ts';
import { play, printed, three } from './support.ts';

const debug = { mode: 'debug' } as const;

test.each([
  ['gsh', 1],
  ['gsh nonsense', 1],
  ['gsh constructor', 1],
  ['gsh goto', 1],
  ['gsh goto 4', 1],
  ['gsh goto -1', 1],
  ['gsh goto 2', 1],
  ['gsh skip', 0],
  ['gsh save', 2],
  ['gsh test', 1],
  ['gsh auto', 1],
  ['gsh hint', 1],
  ['gsh log x', 1],
  ['(gsh reset)', 0],
  ['(gsh resetstatic)', 0],
])('%s is refused with a word and status %i', async (command, status) => {
  const result = await play(three(), `${command}; echo "@$? $(gsh pcm)"`);
  expect(result.marks).toEqual([`${status} 1`]);
  expect(result.output).toMatch(/^[^@\n]/);
});

test.each([
  ['index', /-> +1 {2}a \(started\)\n +2 {2}b\n/],
  ['log -v 1', /^\d{4}-\d\d-\d\d [\d:]+ +1 {2}START {2}a {2}[\da-f]{40}\n$/],
  ['stat', /Missions completed: 0 of 3/],
  ['env', /^GSH_MODE=ANONYMOUS$/m],
  ['version', /^Shellkeep \d/],
  ['systemconfig', /bash: 5\.2/],
  ['welcome', /Welcome to Shellkeep/],
  ['help', /gsh check\n {2}Tells/],
  ['HELP', /gsh hardreset/],
  ['plm', /^1\n$/],
])('gsh %s reports', async (command, expected) => {
  const { output, status } = await play(three(), `gsh ${command}`);
  expect([output, status]).toEqual([expect.stringMatching(expected), 0]);
});

test('gsh has a manual, and works from other programs', async () => {
  expect(await printed('whatis gsh; man gsh | grep -c hardreset; sh -c "gsh pcm"')).toMatch(
    /^gsh \(1\) +- play.*\n1\n1\n$/,
  );
});

test('gsh save writes what the front end exports', async () => {
  expect(await printed('gsh save f >/dev/null; cat f', {}, { exportGame: async () => Uint8Array.of(104, 105) })).toBe(
    'hi',
  );
});

test('a file that gsh cannot write is reported under its name', async () => {
  expect(await printed('gsh save /etc/f; echo $?', {}, { exportGame: async () => Uint8Array.of(0) })).toBe(
    'gsh save: /etc/f: Permission denied\n1\n',
  );
});

test('gsh resetstatic builds every place again', async () => {
  expect(await printed('rmdir C; gsh resetstatic; ls', { 'c/static.sh': 'mkdir -p ~/C' })).toBe('C\n');
});

test('missions add subcommands', async () => {
  const tree = {
    'b/gshrc': '_gsh_wave() { echo "$MISSION_NB $MISSION_DIR $1"; return 4; }',
    'b/bin/_gsh_nod': '#!/bin/sh\necho "$MISSION_NB"',
  };
  expect(await printed("gsh wave 'a $b'; echo $?; gsh nod", tree)).toBe('1 /game/missions/a a $b\n4\n1\n');
});

describe('the admin password', () => {
  test.each(['skip', 'goto 2', 'reset 2', 'auto'])('lets gsh %s through at the third try', async (command) => {
    const tree = three({ 'a/auto.sh': 'OK=1 gsh check' });
    const position = async (stdin: string) => (await play(tree, `gsh ${command}; echo "@$(gsh pcm)"`, { stdin })).marks;
    expect(await position('x\ny\ngsh\n')).toEqual(['2']);
    expect(await position('x\ny\nz\ngsh\n')).toEqual(['1']);
  });

  test('guards the goals ahead, and a refusal is logged', async () => {
    const output = await printed('gsh goal 2; gsh log');
    expect(output).not.toContain('Goal of b');
    expect(output).toContain('GOAL:AUTH_FAILURE');
  });

  test('is not needed to go back, or to return', async () => {
    const { marks } = await play(
      three(),
      'OK=1 gsh check; gsh goto 1; echo "@$(gsh pcm) $(gsh plm)"; gsh skip; echo "@$(gsh pcm)"',
    );
    expect(marks).toEqual(['1 2', '2']);
  });

  test('is not needed when skipping is free, except for gsh auto', async () => {
    const { marks, eventsOf } = await play(
      three({ 'c/auto.sh': 'echo @solved' }),
      'gsh goto 3; gsh auto; echo "@$(gsh pcm)"',
      { freeSkipping: true },
    );
    expect(marks).toEqual(['3']);
    expect(
      eventsOf('journey')
        .at(-1)
        ?.missions.map(({ status }) => status),
    ).toEqual(['skipped', 'skipped', 'started']);
  });

  test("may come as a link's slow hash", async () => {
    const password = await hashPassword('sésame', 'salt', 10);
    expect(
      (await play(three(), 'admin_mode <<<gsh; echo @$?; admin_mode <<<sésame; echo @$?', { password })).marks,
    ).toEqual(['1', '0']);
  });

  test('may be replaced by a mission', async () => {
    const tree = three({ 'a/init.sh': 'echo s >$GSH_CONFIG/admin_salt; checksum "s new" >$GSH_CONFIG/admin_hash' });
    expect((await play(tree, 'admin_mode <<<gsh; echo @$?; admin_mode <<<new; echo @$?')).marks).toEqual(['1', '0']);
  });
});

test('passport mode asks for a name', async () => {
  const { output } = await play(three(), 'echo; cat $GSH_CONFIG/passport.txt; echo $GSH_MODE', {
    mode: 'passport',
    stdin: '\nZoé\nz@example.org\n',
  });
  expect(output).toMatch(/Your name:.*\nZoé\nz@example.org\nPASSPORT\n$/);
});

describe('the log', () => {
  test('is chained from the uid, as the format says', async () => {
    const verify = `sum=$GSH_UID; grep -v '^#' $GSH_CONFIG/missions.log | while read -r n action time found; do
      sum=$(printf %s "$sum#$n#$action#$time" | sha1sum | cut -c-40); [ $sum = $found ] && echo "@$n $action"; done`;
    const { marks } = await play(three(), `gsh check; OK=1 gsh check; ${verify}`);
    expect(marks).toEqual(['1 START', '1 CHECK_OOPS', '1 START', '1 CHECK_OK', '2 START']);
  });

  test('names missions, and shows an edit', async () => {
    const files = (await play(three(), 'gsh check; OK=1 gsh check')).kernel.files();
    const [text, uid] = ['missions.log', 'uid'].map((name) => files.readText(`/game/.config/${name}`).trim());
    expect(parseLog(text).at(-1)).toMatchObject({ mission: 'b', action: 'EXIT' });
    expect(chainIsIntact(parseLog(text), uid)).toBe(true);
    expect(chainIsIntact(parseLog(text.replace('CHECK_OOPS', 'CHECK_OK')), uid)).toBe(false);
  });

  test.each([
    ['TERM', 15],
    ['HUP', 2],
  ])('records %s, which ends the game with %i', async (signal, expected) => {
    const { status, kernel } = await play(three(), `kill -${signal} $$; sleep 100`);
    expect(status).toBe(expected);
    expect(parseLog(kernel.files().readText('/game/.config/missions.log')).at(-1)?.action).toBe(signal);
  });
});

describe('gsh test', () => {
  test('counts assertions, in pipelines too, and neither advances nor rewards', async () => {
    const tree = three({
      'a/check.sh': 'read -r x; [ "$x" = 1 ]',
      'a/treasure.sh': 'echo @treasure',
      'a/test.sh':
        'echo 1 | gsh assert check true; echo 2 | gsh assert check true; gsh assert [ 1 = 1 ]; gsh assert false',
    });
    const { output, marks } = await play(tree, 'gsh test; echo "@$? $(gsh pcm)"', debug);
    expect(output).toMatch(/Assertion 2 failed: check true\nAssertion 4 failed: false\n.*Assertions: 4; failed: 2/);
    expect(marks).toEqual(['255 1']);
  });

  test('gives 2 without a test.sh', async () => {
    expect((await play(three(), 'gsh test', debug)).status).toBe(2);
  });

  test('--abort ends the shell, from a nested call too, and only for that command', async () => {
    const tree = three({ 'a/auto.sh': 'gsh check' });
    const { marks, status, eventsOf } = await play(
      tree,
      'gsh goal --abort; gsh auto; echo @$?; gsh auto --abort; echo @after',
      debug,
    );
    expect([marks, status, eventsOf('fault')]).toEqual([['0'], 1, []]);
  });
});

describe('hints', () => {
  const tree = { 'a/hints/en.txt': 'First \nnudge.\n---\nSecond.\n', 'a/hints/fr.txt': 'Un.\n' };

  test('come one at a time, then all together, and are logged', async () => {
    expect(await printed('gsh hint; gsh hint; echo; gsh hint; gsh log | grep -c HINT', tree)).toBe(
      `${'Hint 1 of 2\nFirst nudge.\nHint 2 of 2\nSecond.\n\n'.repeat(2).slice(0, -1)}2\n`,
    );
  });

  test('are offered after two failed checks', async () => {
    const { output, eventsOf } = await play(three(tree), 'gsh check; echo @; gsh check');
    expect(output.split('@').map((part) => part.includes('gsh hint'))).toEqual([false, true]);
    expect(eventsOf('hints').map(({ offered }) => offered)).toEqual([false, false, true]);
  });

  test('follow the language, and can be turned off', async () => {
    expect(await printed('gsh hint', tree, { languages: ['fr'] })).toBe('Indice 1 sur 1\nUn.\n');
    expect(await printed('gsh hint', tree, { hints: false })).toBe('Hints are turned off in this game.\n');
  });
});

describe('a time limit', () => {
  const tree = three({ 'a/mission.json': '{ "timeLimit": 0.01 }' });

  test('fails a late check, and says so', async () => {
    const { eventsOf } = await play(tree, 'sleep 0.05; OK=1 gsh check');
    expect(eventsOf('checked')).toMatchObject([{ passed: false, reason: expect.stringContaining('Time ran out') }]);
  });

  test('starts again with the mission, after a failed check', async () => {
    const { eventsOf } = await play(tree, 'sleep 0.05; gsh check', { timeFactor: 100_000 });
    const [first, second] = eventsOf('started').map(({ deadline }) => deadline!);
    expect(second).toBeGreaterThan(first);
  });

  test('grows with extra time', async () => {
    const before = Date.now();
    const { eventsOf } = await play(tree, 'sleep 0.05; OK=1 gsh check', { timeFactor: 100_000 });
    expect(eventsOf('checked')).toMatchObject([{ passed: true }]);
    expect(eventsOf('started')[0].deadline).toBeGreaterThanOrEqual(before + 1_000_000);
  });
});
