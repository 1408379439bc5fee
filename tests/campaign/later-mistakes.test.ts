/** What a player is told after a mistake, from the Archive to the Lantern. */
import { expect, test } from 'vitest';
import { play } from './campaign.ts';

const ROOMS: Record<string, string> = {
  '06': 'Keep/Archive',
  '07': 'Village/Post',
  '09': 'Keep/Vault',
  '10': 'Keep/Office',
  '11': 'Keep/Lantern',
};

/** Plays in the mission's own room, where `n KEY` prints what the scene noted, and ends with a check. */
function attempt(id: string, command: string) {
  const check = command.includes('gsh check') ? '' : '; gsh check';
  return play(id, `n() { cat "$GSH_TMP/scene/$1"; }; cd ${ROOMS[id.slice(0, 2)]}; ${command}${check}`);
}

const typed = (line: string) => `history -s '${line}'`;
const flash = (word: string) =>
  `printf '%s\\n' '#!/bin/bash' 'for i in $(seq $2); do echo ${word}; done' >flash; chmod +x flash`;
const wicks = (test: string, then: string, otherwise: string) =>
  `for x in wick-*; do if ${test}; then mv "$x" ${then}; else mv "$x" ${otherwise}; fi; done`;

test.for([
  ['06_archive/01_ends', 'head -n $(($(n top) + 1)) scroll | tail -n 1 | gsh check', 'You are one line off'],
  ['06_archive/01_ends', 'old=$(n first); gsh reset; echo $old | gsh check', 'dates from before the scene'],
  ['06_archive/02_less', 'mv Attic/$(n near | head -n 1) .', 'Isaure only mentions that box nearby'],
  ['06_archive/02_less', 'mv Attic/$(n box) Archive', 'A box has ended up as ~/Keep/Archive/Archive'],
  ['06_archive/02_less', 'mv Attic/* .', 'Bring down only the box'],
  ['06_archive/03_grep', 'grep $(n ship) ships | tr -cd 0-9 | gsh check', 'try grep -i'],
  ['06_archive/03_grep', 'grep -i $(n ship) ships | tr -cd 0-9 | gsh check', 'whose name is a letter longer'],
  ['06_archive/04_pipe', 'grep Fog weather | wc -l | gsh check', 'There was fog, but grep found none'],
  ['06_archive/04_pipe', 'grep fog weather >weather; echo 0 | gsh check', 'weather has been emptied'],
  ['06_archive/05_slice', 'head -n $(n last) rules | tail -n 5 | gsh check', 'One line short!'],
  ['06_archive/06_lost_page', 'old=$(n setting); gsh reset; echo $old | gsh check', 'dates from before the scene'],
  ['07_post/01_stdout', 'ls Parcels >Manifest', 'but you saved ~/Village/Post/Manifest'],
  ['07_post/01_stdout', 'mv Parcels manifest', 'had to stay in ~/Village/Post/Parcels'],
  ['07_post/02_append', 'cat today >>~/register', "Today's lines went into another file, ~/register"],
  ['07_post/02_append', 'cat today >today', 'today has been emptied'],
  ['07_post/03_stdin', 'mv addresses stamp', 'addresses had to stay in'],
  ['07_post/04_stderr', 'sorter >letters 2>complaint', 'but you saved ~/Village/Post/complaint.'],
  ['07_post/04_stderr', 'sorter >letters >complaints', 'the arrow needs a 2 right in front of it'],
  ['07_post/05_xargs', 'n name | tr a-z A-Z | gsh check', 'Capitals matter'],
  ['07_post/06_night_mail', 'telegraph <tape 2>Noise | grep SOS | tee urgent | gsh check', 'but you saved'],
  ['09_vault/01_read', 'chmod u+r envelope; n word | tr a-z A-Z | gsh check', 'Capitals matter'],
  ['09_vault/02_door', 'chmod u+x Gate; chmod 400 Gate/Gallery', 'Gallery is locked'],
  ['09_vault/02_door', 'chmod -R u+rwx Gate; mv Gate/*/*/cobweb dust', 'It has to be removed, with rm'],
  ['09_vault/04_file_du', 'echo Crate_2 | gsh check', 'No crate holds a file called Crate_2'],
  ['09_vault/04_file_du', 'old=$(n picture); gsh reset; echo $old | gsh check', 'dates from before the scene'],
  ['09_vault/05_tar', 'tar -xf old.tar.gz; tar -cfz light.tar.gz Kit', 'an archive called z'],
  ['09_vault/05_tar', 'tar -xf old.tar.gz; mv Kit/anvil Kit/x; tar -czf light.tar.gz Kit', 'The anvil is still in'],
  ['09_vault/05_tar', 'tar -czf old.tar.gz Kit', 'old.tar.gz has been destroyed'],
  ['09_vault/06_flint', 'chmod -R u+rwX Safe; cd; tar -xf $(n bundle)', 'flint has ended up as ~/flint'],
  ['10_office/01b_cut', 'cut -f 2,$(n column) payroll >soups', 'Those are whole lines'],
  ['10_office/01b_cut', 'cut -d , -f 2,3 payroll >soups', 'The line NAME,WAGE is not a name and a soup'],
  ['10_office/02_columns', 'n crews >crews; paste -d , crews lamps >crews', 'crews has been emptied'],
  ['10_office/02_columns', "n crews | sed 's/,/, /' >crews", 'there is a space or a tab inside the line'],
  ['10_office/03_compare', "diff yesterday today | grep '<' | cut -c 2- >lost", 'there is a space or a tab before'],
  ['10_office/03_compare', "n lost | sed 's/^/\\t/' >lost", 'there is a space or a tab before'],
  ['10_office/03_compare', 'comm -3 yesterday today >lost', 'is new today, not lost'],
  ['10_office/04_regex', "grep -E '^[A-Z]{2}.[0-9]{3}$' licences >valid", 'it is not two capitals, a dash'],
  ['10_office/05_tr', 'tr 12345 aeiou <message >message', 'message has been emptied, and it was needed. A >'],
  ['10_office/05_tr', 'tr 12345 aeiou message >decoded', 'no file name'],
  ['10_office/05_tr', 'tr $(tr -cd 0-9 <key) AEIOU <message >decoded', 'The vowels must be small letters'],
  ['10_office/06_sed', 'sed s/$(n old)/$(n new)/g orders >new', 'Your corrections are in ~/Keep/Office/new'],
  ['10_office/06_sed', 'sed -i s/$(n old)/$(n new | tr A-Z a-z)/g orders', 'must be in capitals'],
  ['10_office/06b_fields', "awk '{ print $3 $2 $1 }' draft >plan", 'words are stuck together'],
  ['10_office/06b_fields', 'awk "{ print $3, $2, $1 }" draft >plan', 'between single quotes'],
  ['10_office/07_awk', 'echo 12 litres | gsh check', 'The total is not 12.'],
  ['10_office/08_roll_call', "n at_sea | sed 's/^/ /' >roll", 'there is a space or a tab before'],
  ['10_office/08_roll_call', 'cut -d , -f 2 gate >roll', "is not just a boat's name"],
  ['11_lantern/01_variables', 'export OIL=$(cat barrel)', 'Give the word alone'],
  ['11_lantern/02_path', 'PATH=$PATH~/Keep/Lantern/Tools', 'Add it after a colon'],
  ['11_lantern/03_status', typed('./calm || ./bell && ./shutter'), 'The order matters'],
  ['11_lantern/03_status', typed('./calm; ./shutter || ./bell'), 'After a single ; a command always runs'],
  ['11_lantern/03_status', typed('./calm & ./shutter || ./bell'), 'After a single & a command always runs'],
  ['11_lantern/03_status', typed('./calm || ./shutter'), 'It must run only once ./calm has succeeded'],
  ['11_lantern/04_substitution', 'touch ~/pressure-$(./gauge)', 'with a good reading'],
  ['11_lantern/04_substitution', 'touch pressure- $(./gauge)', 'Nothing follows the dash'],
  ['11_lantern/05b_if', wicks('grep -q dry "$x"', 'Stove', 'Basket'), 'It is the wrong way round'],
  ['11_lantern/05b_if', wicks('grep -qs dry x', 'Basket', 'Stove'), 'have gone the same way'],
  ['11_lantern/05b_if', wicks('grep -q dry "$x"', 'basket', 'Stove'), 'there was no directory basket'],
  ['11_lantern/06_while_if', './flare "$(grep -vxF "$(n silent)" fleet | head -n 1)"', 'did not need a flare'],
  ['11_lantern/07_script', flash('" $1"'), 'There is a space before the name'],
  ['11_lantern/07_script', `${flash('"$1"')}; mv flash flash.sh`, 'but you saved ~/Keep/Lantern/flash.sh'],
])('%s names the mistake in: %s', async ([id, command, reason]) => {
  const { text, passes } = await attempt(id!, command!);
  expect(text).toContain(reason);
  expect(passes).toEqual([false]);
});

test('wicks that went the wrong way come back as the check says', async () => {
  const sort = (dry: string, soggy: string) => `${wicks('grep -q dry "$x"', dry, soggy)}; gsh check`;
  const { text, passes } = await attempt(
    '11_lantern/05b_if',
    `${sort('Stove', 'Basket')}; mv */wick-* .; ${sort('Basket', 'Stove')}`,
  );
  expect(text).toContain('mv */wick-* .');
  expect(passes).toEqual([false, true]);
});

test('a remark that the office shares is translated', async () => {
  const command = "cd Burg/Kontor; comm -23 gestern heute | sed 's/^/ /' >verloren; gsh check";
  expect((await play('10_office/03_compare', command, 'de')).text).toContain('In verloren steht ein Leerzeichen');
});
