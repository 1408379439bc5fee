/** Draws and moments that are too rare for a mission's own test.sh to meet. */
import { expect, test } from 'vitest';
import { play } from './campaign.ts';

/** Lays out the scene again, with the same number for every draw from then on. */
const redraw = (seed: number) => `RANDOM() { echo ${seed}; }; gsh reset`;

test('a list of the present scraps does not pass for a pattern, though the check draws one of their names', async () => {
  const answer = 'cd ~/Keep/Chartroom; ls -d *.tmp drafts >.gitignore; git add .; git commit -m list';
  const { text, passes } = await play('17_chartroom/05_ignore', `${redraw(1)}; ${answer}; gsh check`);
  expect(passes).toEqual([false]);
  expect(text).toContain("Tomorrow's");
});

test('the night watch can be mended when the word drawn for a setting is LINENO', async () => {
  const answer = `{ sed 's/^/export /' "$GSH_TMP/scene/needed"; echo 'PATH=/usr/bin:$PATH'; } >~/Village/Watchhouse/night.d/zz`;
  const { passes } = await play('19_watchhouse/05_night_watch', `${redraw(596)}; ${answer}; gsh check`);
  expect(passes).toEqual([true]);
});

test('a recorder counts once while it is measuring its file', async () => {
  // Opening a pipe that nobody writes to holds it at that moment.
  const command = `
    scene=$GSH_TMP/scene
    . "$(cat "$scene/mission")/recorders.sh"
    end_recorders KILL
    cd "$scene"; mkfifo held
    COMPLAINT=x OUTPUT=held ./recorder held.conf &
    until [ "$(ps -e -o args= | grep -c '[h]eld.conf$')" -gt 1 ]; do sleep 0.1; done
    echo "counted $(recorders | wc -l)."
    end_recorders KILL`;
  expect((await play('19_watchhouse/04_full_disk', command)).text).toContain('counted 1.');
});
