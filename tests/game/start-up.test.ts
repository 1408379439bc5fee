/** Start-up files and scripts that keep the shell from its prompt. */
import { describe, expect, test } from 'vitest';
import { until } from '../support/screen.ts';
import { launch, play, restored, three } from './support.ts';

const ORDERS = { 'a/check.sh': 'true', 'a/treasure.sh': '[ ! -f ~/.orders ] || . ~/.orders' };
const LOOP = 'echo stuck; while :; do :; done';
const DEAF = `trap '' INT QUIT TSTP; ${LOOP}`;

/** The next visit to a game in which the first mission is passed, and the player has written a file. */
async function nextVisit(file, content, options = {}) {
  const { kernel } = await play(three(ORDERS), `gsh check; cat > ~/${file}`, { stdin: `${content}\n` });
  return launch(three(ORDERS), { kernel: restored(kernel), ...options });
}

const isUp = ({ eventsOf }) => eventsOf('start-up').at(-1)?.running === false && eventsOf('prompt').length > 0;

async function expectPlayable(session, mission) {
  await until(() => isUp(session));
  expect(session.eventsOf('started').at(-1)).toMatchObject({ mission });
  await session.enter('echo $((6 * 7))');
  await session.screen.waitFor(/^42$/m);
}

describe('Ctrl-C leads to the prompt, and to the mission', () => {
  test.each(
    [LOOP, 'echo stuck; sleep 1000', 'echo stuck; cat'].flatMap((text) => [
      ['.bashrc', text],
      ['.orders', text],
    ]),
  )('from %s with %s', async (file, content) => {
    const session = await nextVisit(file, content);
    await session.screen.waitFor('stuck');
    expect(session.eventsOf('start-up')).toEqual([{ type: 'start-up', running: true }]);
    if (content !== LOOP) await session.screen.waitForJob(/sleep|cat/.exec(content)[0]);
    session.screen.type('\x03');
    await expectPlayable(session, 'b');
  });

  test('from a gshrc', async () => {
    const session = launch(three({ 'a/gshrc': LOOP }));
    await session.screen.waitFor('stuck');
    session.screen.type('\x03');
    await expectPlayable(session, 'a');
  });
});

describe('a safe start', () => {
  const TRAPS = [
    DEAF,
    'echo stuck; bash',
    'echo stuck; exec bash',
    'echo stuck; exec sh',
    'echo stuck; exec sleep 1000',
  ];

  test.each(
    TRAPS.flatMap((text) => [
      ['.bashrc', text],
      ['.orders', text],
    ]),
  )('leaves out %s with %s, and does not change it', async (file, content) => {
    const session = await nextVisit(file, content);
    await session.screen.waitFor('stuck');
    expect(session.eventsOf('start-up').at(-1).running).toBe(true);
    session.game.restartSafely();
    await expectPlayable(session, 'b');
    await session.screen.waitFor('without your start-up files');
    expect(session.kernel.files().readText(`/game/World/${file}`)).toBe(`${content}\n`);
  });

  test('leaves out ~/.inputrc', async () => {
    await expectPlayable(await nextVisit('.inputrc', '"\\r": self-insert', { safeStart: true }), 'b');
  });

  test('lasts until gsh hardreset', async () => {
    const session = await nextVisit('.bashrc', 'mine=read', { safeStart: true });
    await until(() => isUp(session));
    for (const line of ['echo "1:$mine"', 'gsh hardreset', 'echo "2:$mine"']) await session.enter(line);
    await session.screen.waitFor(/^1:$[^]*^2:read$/m);
  });

  test('drops at once the gshrc that was running, and keeps the others', async () => {
    const session = launch(three({ 'a/gshrc': DEAF, 'b/gshrc': 'echo other' }));
    await session.screen.waitFor('stuck');
    session.game.restartSafely();
    await expectPlayable(session, 'a');
    expect(session.screen.text.match(/^(stuck|other)$/gm)).toEqual(['stuck', 'other']);
  });

  test.for([
    ['a/gshrc', 'exec bash', 'a'],
    ['a/static.sh', 'exec sh', 'a'],
    ['a/init.sh', DEAF, 'b'],
  ])('ends a %s that does %s', async ([file, script, mission]) => {
    const session = launch(three({ [file]: script }), { safeStart: true });
    await expectPlayable(session, mission);
    expect(session.eventsOf('fault')).toContainEqual(
      expect.objectContaining({ file, message: expect.stringContaining('did not end') }),
    );
  });
});
