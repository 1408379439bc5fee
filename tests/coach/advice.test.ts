import { expect, test } from 'vitest';
import { speak } from '../../src/base/words.ts';
import { slipKinds } from '../../src/game/coach/kinds.ts';
import { three } from '../game/support.ts';
import { SLIPS, SOUND, WORLD } from './slips.ts';
import { openCoached } from './support.ts';

const TREE = three({
  'a/init.sh': WORLD,
  'a/goal.txt': 'Go to the Harbour, the Jetty and the Teapot. Find the Nest.\n',
});

/** A game in which each case finds the world as it was. */
async function tryOut(options = {}, tree = {}) {
  const session = await openCoached({ ...TREE, ...tree }, options);
  return { ...session, adviceOn: (lines) => session.adviceOn('gsh reset', ...[lines].flat()) };
}

test('every kind of slip has its cases, here or among the traps', () => {
  expect([...Object.keys(SLIPS), 'paused', 'no-input', 'open-quote'].sort()).toEqual(
    Object.keys(slipKinds.english).sort(),
  );
});

test('each slip gets its advice', async () => {
  const { adviceOn } = await tryOut();
  const [heard, wanted] = [[], []];
  for (const [kind, cases] of Object.entries(SLIPS)) {
    for (const [lines, words] of cases) {
      const advice = await adviceOn(lines);
      heard.push([lines, advice?.kind, advice?.text.includes(words) ? words : advice?.text].join(' → '));
      wanted.push([lines, kind, words].join(' → '));
    }
  }
  expect(heard).toEqual(wanted);
});

test('a line that did what it says gets none', async () => {
  const { adviceOn } = await tryOut();
  const heard = [];
  for (const lines of SOUND) heard.push([lines, (await adviceOn(lines))?.text]);
  expect(heard.filter(([, text]) => text)).toEqual([]);
});

test('it names nothing that is hidden, locked away or yet to be found', async () => {
  const { adviceOn } = await tryOut();
  for (const [line, secret] of [
    ['cat prism', 'Maze'],
    ['cd Nest', 'Maze'],
    ['cd Maze/Nest', 'a/b'],
    ['cat .password', '.Password'],
    ['cat Password', '.Password'],
    ['cd .secret', '.Secret'],
    ['cat Locked/gold', 'Gold'],
    ['cat $GSH_MISSIONS/a/Check.sh', 'check.sh'],
    ['cat /game/missions/a/Check.sh', 'check.sh'],
  ])
    expect([line, (await adviceOn(line))?.text ?? '']).toEqual([line, expect.not.stringContaining(secret)]);
});

test('advice that keeps coming back gets shorter, and is counted for the report', async () => {
  const { adviceOn, kernel } = await tryOut();
  const texts = [];
  for (let time = 0; time < 3; time++) texts.push((await adviceOn('cd harbour')).text);
  expect(texts).toEqual(['Capitals matter: `cd Harbour`', 'Capitals matter: `cd Harbour`', 'Try `cd Harbour`']);
  const { missions } = JSON.parse(kernel.files().readText('/game/.config/progress.json'));
  expect(missions.find(({ id }) => id === 'a').slips).toEqual({ capitals: 3 });
});

test('a mission can turn it off, and its own scripts’ errors are not the player’s', async () => {
  const off = await tryOut({}, { 'a/mission.json': '{ "coach": false }' });
  expect(await off.adviceOn('cd harbour')).toBeUndefined();
  const sloppy = await tryOut({}, { 'a/check.sh': 'cd harbour; sl; false', 'a/bin/tool': '#!/bin/sh\ncat Names' });
  for (const line of ['gsh check', 'tool']) expect(await sloppy.adviceOn(line)).toBeUndefined();
});

test('it speaks the thread’s language, and a name cannot pass for code or an escape', async () => {
  const { adviceOn } = await tryOut();
  speak(['fr']);
  const advice = await adviceOn('cd harbour').finally(() => speak([]));
  expect(advice.text).toBe('Les majuscules comptent : `cd Harbour`');
  expect((await adviceOn(["mkdir $'Ab\\e[2J'", 'cd PLACE'])).text).not.toContain('\x1b');
});

test('it knows plain words in the thread’s language', async () => {
  const { adviceOn } = await tryOut();
  speak(['es']);
  expect((await adviceOn('donde estoy').finally(() => speak([]))).text).toContain('`pwd`');
});

test.for([
  ['es', 'ayuda'],
  ['de', 'Hilfe'],
  ['fr', 'aide'],
  ['it', 'aiuto'],
])('in %s, %s leads to the help', async ([language, word]) => {
  const { adviceOn } = await tryOut({ languages: [language] });
  speak([language]);
  try {
    for (const line of [word, `gsh ${word}`]) expect((await adviceOn(line)).text).toContain('`gsh help`');
  } finally {
    speak([]);
  }
});

test('it guesses no gsh command from afar, and asks for no word that a script has', async () => {
  const { adviceOn } = await tryOut();
  const script = (text) => [`printf '${text}' >s`, 'bash s'];
  for (const lines of [
    'gsh xyzzy',
    'gsh goto chek',
    script(String.raw`if true; then\necho "a\nfi\n`),
    script(String.raw`if true; then\ncat <<E\n  E\nfi\n`),
    script(String.raw`if true; then\r\necho\r\nfi\r\n`),
    script(String.raw`for f in a; do\nif true; then\necho\ndone\nfi\n`),
  ])
    expect([lines, (await adviceOn(lines))?.text]).toEqual([lines, undefined]);
});

test('it offers no cure for line ends that would ruin a binary file', async () => {
  const { adviceOn } = await tryOut();
  const advice = await adviceOn([String.raw`printf 'PK\0a\r\n' >z.zip`, String.raw`ls z.zip $'a\r'`]);
  expect(advice?.text ?? '').not.toContain('sed');
});

test('it changes no output, status, history, variable or process number', async () => {
  const lines = [
    'cd harbour',
    'echo $? $_',
    'sl',
    'sort names > names',
    'history',
    'sh -c "echo \\$\\$"',
    'compgen -v | cksum',
  ];
  const screens = [];
  for (const tracing of [true, false]) {
    const { game, enter, screen } = await tryOut();
    game.observer.tracing = tracing;
    for (const line of lines) await enter(line);
    screens.push(await screen.waitFor(/^\d+ \d+\n.*\$$/m));
  }
  expect(screens[0]).toBe(screens[1]);
});
