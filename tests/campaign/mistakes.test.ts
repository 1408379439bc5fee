/** What a player is told after a mistake, and what becomes of the work done so far. */
import { expect, test } from 'vitest';
import { play } from './campaign.ts';

test('a failed check keeps the half that is done', async () => {
  const { text, passes } = await play(
    '01_harbour/06_oar',
    'cd Harbour/Beach; mv oar ../Boathouse; gsh check; mv sail ../Boathouse; gsh check',
  );
  expect(text).toContain('sail is still in ~/Harbour/Beach.\nYour work is as you left it');
  expect(passes).toEqual([false, true]);
});

test('a failed check brings back what was destroyed', async () => {
  const { text, passes } = await play(
    '01_harbour/05_seaweed',
    'cd Harbour/Boathouse; rm seal; gsh check; rm seaweed mud splinters; gsh check',
  );
  expect(text).toContain('seal had to stay in ~/Harbour/Boathouse, and it is no longer there.\nA wave lays');
  expect(passes).toEqual([false, true]);
});

test('gsh reset starts afresh', async () => {
  const { text } = await play('01_harbour/05_seaweed', 'cd Harbour/Boathouse; rm mud; gsh reset; echo m*');
  expect(text).toMatch(/^mud$/m);
});

test("the player's aliases and options do not break a scene", async () => {
  const { passes } = await play(
    '03_shore/04_dots',
    'alias rm="rm -i"; set -fC; gsh reset; set +f; cd Shore/Pools; command rm *_hook .*_hook; gsh check',
  );
  expect(passes).toEqual([true]);
});

test.for([
  ['01_harbour/04_hut', 'mkdir Harbour/Beach/hut', 'You built hut, but the name must be Hut'],
  ['01_harbour/04_hut', 'mkdir Hut', 'You built ~/Hut. Go into ~/Harbour/Beach'],
  ['01_harbour/06_oar', 'cp Harbour/Beach/oar Harbour/Boathouse', 'You copied oar: the original is still in'],
  ['01_harbour/06_oar', 'cd Harbour/Beach; mv oar Boathouse', 'oar has ended up as ~/Harbour/Beach/Boathouse'],
  ['02_village/02_recipe', 'mv Village/Inn/recipe Village/Bakery', 'You moved recipe instead of copying it'],
  ['02_village/05_quotes', 'cd Village/Market; mv sword fish ../Inn', 'You brought a sword and a fish!'],
  ['03_shore/04_dots', 'rm Shore/Pools/*_hook', 'skips names that start with a dot'],
  ['03_shore/05_braces', 'cd Shore/Reef; mkdir Tern_{1...30}', 'The braces ended up in a name'],
  ['01_harbour/02_beach', 'cd Harbour/Beach; mv */spyglass .; cd Raft', 'no longer under a boat'],
  [
    '01_harbour/04_hut',
    'mkdir Harbour/Beach/Hut Harbour/Beach/Hut/Lofft',
    'You made ~/Harbour/Beach/Hut/Lofft, and it must be',
  ],
  [
    '01_harbour/05_seaweed',
    'cd Harbour/Boathouse; rm seaweed splinters; : >mud',
    'still has to be removed: ~/Harbour/Boathouse/mud',
  ],
  ['01_harbour/05_seaweed', 'cd Harbour/Boathouse; mv seal otter', 'it has become ~/Harbour/Boathouse/otter'],
  ['01_harbour/05_seaweed', 'cd Harbour/Boathouse; cat seal >seal', 'seal has been emptied'],
  [
    '01_harbour/06_oar',
    'cd Harbour/Beach; mv oar Boathouse; mv sail Boathouse',
    'oar was renamed Boathouse, and then overwritten by sail',
  ],
  [
    '01_harbour/06_oar',
    'cd Harbour/Beach; mv sail ../boathouse; mv oar ../boathouse',
    'sail was renamed boathouse, and then overwritten by oar',
  ],
  ['01_harbour/06_oar', 'cd Harbour/Beach; mv oar sail', 'sail was overwritten by oar'],
  ['01_harbour/06_oar', 'cd Harbour/Beach; cp oar Boathouse', 'there was no directory Boathouse'],
  ['01_harbour/06_oar', 'cd Harbour/Beach; rm oar', 'oar has been destroyed'],
  [
    '01_harbour/07_shipshape',
    'mkdir Harbour/Ferry/hold',
    'You made ~/Harbour/Ferry/hold, and it must be ~/Harbour/Ferry/Hold',
  ],
  [
    '01_harbour/07_shipshape',
    'cd Harbour/Ferry; mkdir Hold; mv $(find . -name flour -o -name lemons) Hold; rm $(find . -name puddle); mv Deck/rag flag',
    'The rag has become ~/Harbour/Ferry/flag',
  ],
  ['02_village/02_recipe', 'cd Village/Inn; cp recipe Bakery', 'Your copy of recipe is the file ~/Village/Inn/Bakery'],
  [
    '02_village/02_recipe',
    'cd Village/Inn; cp recipe ../Bakery/copy',
    'Your copy of recipe is the file ~/Village/Bakery/copy',
  ],
  ['02_village/02_recipe', 'cd Village/Inn; mv recipe Bakery', 'it has become ~/Village/Inn/Bakery'],
  ['02_village/05_quotes', 'cd Village/Market; mv sword\\ fish Inn; mv cook* Inn', 'renamed Inn, and then overwritten'],
  [
    '02_village/05_quotes',
    'cd Village/Market; cp fish ../Inn; mv *\\ * ../Inn',
    'fish does not belong in ~/Village/Inn',
  ],
  ['02_village/06_freshest', 'cd Village/Bakery; mv $(ls -t | head -n 1) Inn', 'has ended up as ~/Village/Bakery/Inn'],
  ['02_village/07_supper', 'cd Village/Inn; cp menu "$(grep -o \'Table [0-9]*\' .surprise)"', 'Your table is a file'],
  [
    '02_village/07_supper',
    'cd Village/Inn; mkdir "$(grep -o \'Table [0-9]*\' .surprise | tr T t)"',
    'You made ~/Village/Inn/table',
  ],
  ['03_shore/01_star', 'mv Shore/Pools/*plastic* Shore', 'was only moved, renamed or copied'],
  ['03_shore/02_question', 'cd Shore/Pools; cp oyster_?? Nursery', 'You copied oyster_'],
  ['03_shore/02_question', 'cd Shore/Pools; mv oyster_?? ..', 'It belongs in ~/Shore/Pools/Nursery'],
  ['03_shore/02_question', 'cd Shore/Pools; mv oyster_1 nursery', 'there was no directory nursery'],
  ['03_shore/02_question', 'cd Shore/Pools; cp oyster_* Nursery; rm oyster_??', 'oyster_1 does not belong in'],
  ['03_shore/04_dots', 'rm Shore/Pools/*', '_clam had to stay'],
  ['03_shore/05_braces', 'cd Shore/Reef; mkdir Tern_ {1..30}', 'A space cut the names in two'],
  ['03_shore/05_braces', 'cd Shore/Reef; mkdir tern_{1..30}', 'You made ~/Shore/Reef/tern_1, and it must be'],
  ['03_shore/05_braces', 'mkdir Tern_{1..30}', 'You made ~/Tern_1, and it must be ~/Shore/Reef/Tern_1'],
  ['03_shore/05_braces', 'cd Shore/Reef; touch Tern_{1..30}', 'Tern_1 is a file'],
  ['03_shore/06_low_tide', 'cd Shore/Pools; mv Net/.fish_2 Tank_small', 'there was no directory Tank_small'],
  ['03_shore/06_low_tide', 'cd Shore/Pools/Net; mkdir Tank_small Tank_big', 'You made ~/Shore/Pools/Net/Tank_small'],
  ['04_study/03_logbook', 'cd Keep/Study; echo Robin >dutys', 'You saved your text as ~/Keep/Study/dutys'],
  ['04_study/03_logbook', 'echo Robin >duties', 'You saved your text as ~/duties'],
  [
    '04_study/03_logbook',
    'cd Keep/Study; echo Robin >>duties; cp duties duties2',
    'You saved your text as ~/Keep/Study/duties2',
  ],
  ['04_study/03_logbook', 'rm $GSH_TMP/scene/.laid; cp Keep/Study/note duties', 'You saved your text as ~/duties'],
  ['04_study/03_logbook', ':', 'If the page was empty, the name or the room was wrong'],
  ['04_study/03_logbook', 'cd Keep/Study; sed s/a/b/ duties >duties', 'duties has been emptied'],
  ['04_study/04_alias', "alias Tide='cat ~/Keep/Study/table'", 'Your alias is called Tide'],
  ['04_study/06_standing_orders', 'echo "alias weigh=\'ls -sSh\'" >>.keeprc', 'The details are missing'],
  [
    '04_study/06_standing_orders',
    'echo "alias weigh=\'ls -lSh ~/Keep/Study\'" >>.keeprc',
    'does not list the room that you are in',
  ],
  [
    '04_study/06_standing_orders',
    'echo "alias weigh=\'ls -lSh\'" >Keep/Study/.keeprc',
    'You saved your line in ~/Keep/Study/.keeprc',
  ],
  [
    '05_caves/02_find_name',
    "cd Shore/Caves; for f in $(find . -iname '*prism*'); do mv $f Caves; done",
    'renamed Caves, and then overwritten',
  ],
  [
    '05_caves/03_find_type',
    'cd Shore/Caves; mv $(find . -name lens -type f -size +0) .; mv $(find . -name lens -size 0 -type f | head -n 1) .',
    'mv overwrites a file of the same name',
  ],
  ['05_caves/04_symlink', 'ln -s $(find ~/Shore -name Nest) shortcut', 'You made a link at ~/shortcut'],
  ['05_caves/05_hard_link', 'cd Shore/Caves/Puddle; ln chart Ledge', 'there was no directory Ledge'],
  ['05_caves/06_last_prism', 'cd Shore/Caves; cp $(find . -type l -xtype f) .', 'is the file ~/Shore/Caves/sign'],
  ['10_office/03_compare', 'cd Keep/Office; sort today >today', 'today has been emptied'],
  ['10_office/03_compare', 'echo buoy >lost', 'but you saved ~/lost.'],
  ['10_office/03_compare', 'echo buoy >Keep/Office/Lost.txt', 'but you saved ~/Keep/Office/Lost.txt'],
  ['10_office/03_compare', 'echo buoy >Keep/Office/draft', 'Did you save it somewhere else?'],
  ['09_vault/01_read', 'chmod +r Keep/Vault/envelope', 'Now others can read it too!'],
])('%s names the mistake in: %s', async ([id, command, reason]) => {
  expect((await play(id!, `${command}; gsh check`)).text).toContain(reason);
});

test.for([
  ['02_village/01_password', "sed 's/.* \\(.\\)/\\U\\1/' Village/Inn/doormat", 'Capitals matter'],
  ['02_village/01_password', 'cat Village/Inn/doormat', 'Give the word alone'],
  ['02_village/01_password', 'rm Village/Inn/doormat; echo gull', 'doormat has been destroyed'],
  ['02_village/03_hidden', "sed 's/.* \\(.\\)/\\U\\1/' Village/Bakery/.Jar*/.label", 'Capitals matter'],
  ['02_village/03_hidden', 'echo Love.', 'left in plain sight'],
  ['04_study/01_manual', "echo '- S'", 'Put no space between the dash'],
  ['04_study/01_manual', 'echo -Size', 'does not sort by size'],
  ['04_study/01_manual', "echo -S; ls -S Keep/Study | sed '1!d; s/./\\U&/'", 'Capitals matter'],
])('%s names the mistake in the answer of: %s', async ([id, command, reason]) => {
  expect((await play(id!, `{ ${command}; } >answer; gsh check <answer`)).text).toContain(reason);
});

/** Keeps a noted value in $old, and has the scene laid out afresh until that value changes. */
const outdate = (key: string) =>
  `old=$(<$GSH_TMP/scene/${key}); while [ "$old" = "$(<$GSH_TMP/scene/${key})" ]; do gsh reset; done`;

test.for([
  ['02_village/01_password', 'today', 'echo $old | gsh check', 'dates from before the scene was laid out afresh'],
  ['02_village/07_supper', 'table', 'mkdir ~/Village/Inn/"$old"; gsh check', 'dates from before the scene'],
  ['03_shore/03_brackets', 'pattern', 'cd ~/Shore/Reef; mv buoy_$old Channel; gsh check', 'were on an earlier chart'],
  [
    '03_shore/05_braces',
    'count',
    'cd ~/Shore/Reef; eval mkdir {Tern,Puffin}_\\{1..$old}; gsh check',
    'the number changed',
  ],
  ['04_study/01_manual', 'heaviest', '{ echo -S; echo $old.log; } | gsh check', 'dates from before the scene'],
  ['04_study/02_almanac', 'weekday', 'echo $old | gsh check', 'right for the previous date'],
  [
    '04_study/03_logbook',
    'new',
    'sed -i "2s/ .*/ $old/" ~/Keep/Study/duties; gsh check',
    'dates from before the scene',
  ],
  ['04_study/05_history', 'code', 'unlock $old', 'The codes changed'],
])('%s notices the %s of an earlier scene', async ([id, key, command, reason]) => {
  expect((await play(id!, `${outdate(key!)}; ${command}`)).text).toContain(reason);
});

test('an earlier heaviest logbook is noticed even if its name has been drawn again', async () => {
  const command = 'echo $old >>$GSH_TMP/scene/names; { echo -S; echo $old.log; } | gsh check';
  const { text } = await play('04_study/01_manual', `${outdate('heaviest')}; ${command}`);
  expect(text).toContain('dates from before the scene');
});

test('any check that asks warns of an answer from an earlier scene', async () => {
  const ask = 'ask Word?; fail No.';
  const check = `(MISSION_DIR=$GSH_MISSIONS/02_village/01_password; PATH=$PATH:$GSH_SBIN; . $GSH_MISSIONS/00_shared/scene.sh; ${ask})`;
  const { text } = await play('02_village/01_password', `${outdate('today')}; echo $old | ${check}`);
  expect(text).toMatch(/No\.\n\w+ dates from before the scene/);
});

test('a scene laid out before notes were kept can still be checked', async () => {
  const { passes } = await play(
    '02_village/01_password',
    "rm $GSH_TMP/scene.* $GSH_TMP/scene/.laid; echo gull | gsh check; sed 's/.* //' Village/Inn/doormat | gsh check",
  );
  expect(passes).toEqual([false, true]);
});

test('places, things and reasons are translated', async () => {
  const { text } = await play('01_harbour/06_oar', 'cp Port/Plage/rame Port/Hangar; gsh check', 'fr');
  expect(text).toContain("Tu as copié rame : l'original est encore dans ~/Port/Plage.");
});
