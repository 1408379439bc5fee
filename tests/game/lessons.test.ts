import { expect, test } from 'vitest';
import type { Game } from '../../src/game/game.ts';
import { readReport } from '../../src/reports/report.ts';
import { studyReport } from '../../src/reports/results.ts';
import { openGame, play, po, restored, three } from './support.ts';

const reportOf = ({ game }: { game: Game }) => readReport(game.report().bytes);

test("a report has the mission's own words for a failure, and nothing that was typed", async () => {
  const check = String.raw`. "$MISSION_DIR/../shared/fail.sh"
    printf '%s ' "What is the word?"; read -r word; echo "$word"
    if [ "$word" = "open sesame" ]; then echo Nearly there
    elif [ -z "$word" ]; then fail "$(silence)"
    else fail "$(gettext "Nobody knows %s here.")" "$word"; fi
    false`;
  const tree = three({
    'default.idx': '!shared\na\nb\nc\n',
    'shared/static.sh': 'true',
    'shared/fail.sh':
      'silence() { echo "You said nothing."; }; fail() { printf "$1\\n" "${2-}"; echo "Your work is kept."; }',
    'a/check.sh': check,
    'a/i18n/fr.po': po({ 'Nobody knows %s here.': 'Personne ne connaît %s ici.' }),
  });
  const command = 'for word in "my secret" "rm -rf plans" "open sesame" ""; do gsh check <<< "$word"; done';
  const session = await openGame(tree, { languages: ['fr'] });
  await session.enter(command);
  const report = reportOf(session);
  expect(report.missions[0]!.reasons).toEqual({
    'Personne ne connaît … ici.': 2,
    'Nearly there': 1,
    'You said nothing.': 1,
  });
  expect(JSON.stringify(report)).not.toMatch(/secret|plans|sesame/);
});

test('a finished game goes on to what an edit has added, and the old list still opens it', async () => {
  const first = await play(three(), 'OK=1; gsh check', { entries: ['a'] });
  const edited = await play(three(), 'echo @$(gsh pcm)', { entries: ['c', 'a'], kernel: restored(first.kernel) });
  expect(edited.marks).toEqual(['1']);
  expect(edited.eventsOf('journey').at(-1)).toMatchObject({ finished: false, missions: [{}, { status: 'passed' }] });
  const old = await play(three(), 'true', { entries: ['a'], kernel: restored(edited.kernel) });
  expect(old.eventsOf('journey').at(-1)).toMatchObject({ missions: [{ status: 'passed' }] });
});

test('progress from another computer is taken up once, with its treasures', async () => {
  const tree = three({ 'a/treasure.sh': 'WON=yes' });
  const carried = { passed: ['a'], skipped: ['b'], current: 'c' };
  const played = await play(tree, 'echo @$(gsh pcm) $WON', { carried });
  expect([played.marks, played.eventsOf('carried').length]).toEqual([['3 yes'], 1]);
  expect(studyReport(reportOf(played)).results.get('a')).toMatchObject({ status: 'passed' });
  const again = await play(tree, 'true', { carried, kernel: restored(played.kernel) });
  expect(again.eventsOf('carried')).toEqual([]);
});

test('progress from another computer brings no treasure for a template’s leftovers', async () => {
  const tree = three({ 'a/treasure-msg.txt': 'Write here.', 'a/_treasure.sh': '' });
  const { eventsOf } = await play(tree, 'true', { carried: { passed: ['a'], skipped: [], current: 'b' } });
  expect(eventsOf('journey').at(-1)?.treasures).toEqual([]);
});

test('a report shows that its name was corrected', async () => {
  const played = await play(three(), 'true', { passport: { name: 'Zeo' }, title: 'Week 1' });
  for (const name of ['Zoé', 'Zoé']) played.game.correctPassport({ name });
  expect(played.game.report().name).toBe('report-Zoé-Week-1.json');
  expect(reportOf(played)).toMatchObject({ edited: false, passport: { name: 'Zoé' }, corrections: [{ name: 'Zeo' }] });
});
