import { describe, expect, test } from 'vitest';
import { play, po, printed, three } from './support.ts';

describe('translation', () => {
  const tree = {
    'a/i18n/fr.po': `${po({ Key: 'Clé', 'Take $thing\nnow': "Prends l'objet ${thing}\n$other `id` $(id)", '$MISSION_DIR/goal/en.txt': '$MISSION_DIR/goal/fr.txt' })}
#, fuzzy
msgid "Door"
msgstr "Brouillon"`,
    'a/i18n/ja.po': po({ Door: '扉', Key: '' }),
    'a/goal/en.txt': 'English.\n',
    'a/goal/fr.txt': 'Français.\n',
    'a/goal.txt': '',
  };
  const inMission = (script: string, ...languages: string[]) =>
    printed(':', { ...tree, 'a/init.sh': script }, { languages });

  test('each message falls back on the next language, then on English', async () => {
    expect(await inMission('gettext Key; gettext Door; gettext -Other', 'fr-CA', 'ja')).toBe('Clé扉-Other');
    expect(await inMission('gettext Key; gettext Door', 'ja', 'fr')).toBe('Clé扉');
    expect(await inMission('gettext Key', 'en', 'fr')).toBe('Key');
  });

  test('eval_gettext substitutes the variables of the original, local ones too, and nothing else', async () => {
    const script = `f() { local thing='a  *$(id)' other=no; eval_gettext 'Take $thing\nnow'; }; f`;
    expect(await inMission(script, 'fr')).toBe("Prends l'objet a  *$(id)\n$other `id` $(id)");
  });

  test('a standalone sh script gets both', async () => {
    expect(await inMission(`sh -c '. gsh_gettext.sh; x=1; gettext Key; eval_gettext " \\$x"'`, 'fr')).toBe('Clé 1');
  });

  test('a text is translated through its path, and the engine speaks the same language', async () => {
    expect(await printed('gsh goal; gsh check', tree, { languages: ['fr'], plain: true })).toMatch(
      /^Français\.\n\nLa mission 1 /,
    );
    expect(await printed('gsh goal; gsh check', tree, { languages: ['ja', 'it'], plain: true })).toMatch(
      /^English\.\n\nLa missione 1 /,
    );
  });
});

test.each([
  [
    'a signature survives a move and a copy',
    'echo x >f; sign_file f; mkdir d; cp f d; check_file d/f; echo $?; tail -n +2 f',
    '0\nx\n',
  ],
  [
    'but not a new name or an edit',
    'echo x >f; sign_file f; cp f g; check_file g; echo $?; echo >>f; check_file f; echo $?',
    '1\n1\n',
  ],
  ['unless it is nameless', 'echo x >f; sign_file -noname f g; mv g h; check_file -noname h; echo $?; cat f', '0\nx\n'],
  [
    'a signature is the SHA-1 of name, salt and content',
    'echo x >f; mkdir d; sign_file f d; IFS=@ read -r sum salt <d/f; printf "f@$salt\\nx\\n" | sha1sum | grep -c $sum',
    '1\n',
  ],
  [
    'checksum',
    'checksum a bc | cut -c-8; printf "a bc" | sha1sum | cut -c-8; printf abc | checksum',
    /^(\w{8}\n)\1a9993e364706816aba3e25717850c26c9cd0d89d\n$/,
  ],
  [
    'RANDOM',
    "RANDOM 500 | awk '$1 >= 0 && $1 < 65536' | wc -l; RANDOM 500 | sort -u | wc -l",
    /^500\n(4[89]\d|500)\n$/,
  ],
  [
    'the seed',
    'for i in 1 2; do echo 7 >$GSH_CONFIG/PRNG_seed; random_string; done; random_string',
    /^([a-zA-Z]{32}\n)\1(?!\1)/,
  ],
  ['random_string', 'random_string 12 é0', /^[é0]{12}\n$/],
  [
    'readlink-f',
    'mkdir d shut; chmod 0 shut; ln -s d/new l; ln -s loop loop; for p in l d/../d/ no/x shut loop; do readlink-f $p || echo $?; done',
    '/game/World/d/new\n/game/World/d\n1\n1\n1\n',
  ],
  [
    'rm removes nothing if something is outside',
    'touch f /tmp/g; rm f /tmp/g; echo $?; ls f',
    /outside the game.*\n1\nf\n$/,
  ],
  [
    'rm follows the directories of a path',
    'touch /tmp/g; ln -s /tmp l; rm l/g 2>/dev/null; rm l; ls . /tmp',
    '.:\n\n/tmp:\ng\n',
  ],
  ['rm --system', 'touch /tmp/g; rm --system /tmp/g; ls /tmp', ''],
  ['rm keeps its own words', 'rm -f no/such; rm nope', "rm: cannot remove 'nope': No such file or directory\n"],
  [
    'sed-i',
    'echo a >f; chmod 700 f; sed-i s/a/b/ f; sed-i s/b f 2>/dev/null; echo $?; cat f; stat -c %a f',
    '1\nb\n700\n',
  ],
  ['mktemp and seq', 'dirname "$(mktemp)"; seq 2', '/game/.tmp\n1\n2\n'],
  [
    'missionname',
    'missionname $GSH_MISSIONS/b/goal.txt; textdomainname $GSH_MISSIONS/c; missionname /tmp; echo $?',
    'b\nc\n1\n',
  ],
  ['missiondir', 'missiondir 2; missiondir -r 3; missiondir 4; echo $?', '/game/missions/b\nc\n1\n'],
  ['color_echo', 'color_echo r a b; GSH_COLOR=1 color_echo bk a', 'a b\n\x1b[30ma\x1b[0m\n'],
  [
    'box.sh',
    'echo "one two" | box.sh -R 4; echo é | box.sh -B "" -H 2; box.sh none 2>/dev/null; echo $?',
    '+-----+\n| one |\n| two |\n+-----+\né\n\n1\n',
  ],
  [
    'parchment and treasure_message',
    'echo hello >f; parchment -B Twinkle f; treasure_message f; pager f',
    /\*[^]*hello[^]*#.*hello[^]*\nhello\n$/,
  ],
  ['progress_bar.sh', 'f() { echo out; echo err >&2; return 3; }; . progress_bar.sh -b bat f; echo $?', 'err\n3\n'],
  ['mainshell.sh', '. mainshell.sh; echo $?; (. mainshell.sh; echo $?)', '0\n1\n'],
  [
    'print_current_environment.sh',
    'zz=1; . print_current_environment.sh | grep -E "zz|^alias|^dir"',
    'alias ls\ndirectory /game/World\nvariable zz\n',
  ],
  ['sudo', 'sudo ls; echo $?', /ordinary user.*\n1\n$/],
  [
    'the alternative history',
    'history -s mine; . alt_history_start.sh; add_cmd one; add_cmd " two  words"; add_cmd gsh check; . fc-lnr.sh; . alt_history_stop.sh; . fc-lnr.sh 1; type -t add_cmd',
    'two  words\none\nmine\n',
  ],
])('%s', async (_, command, expected) => {
  expect(await printed(command)).toEqual(typeof expected === 'string' ? expected : expect.stringMatching(expected));
});

test('copy_bin installs a program that knows its mission, and shows in ps under its own name', async () => {
  const tree = three({
    'a/tool': '#!/bin/sh\necho "@$1 $MISSION_DIR $TEXTDOMAIN $(ps -o comm= -p $$)"',
    'a/init.sh': 'copy_bin "$MISSION_DIR/tool" ~/charm; copy_bin "$MISSION_DIR/goal.txt" ~ 2>/dev/null; echo @$?',
  });
  expect((await play(tree, './charm x')).marks).toEqual(['1', 'x /game/missions/a a tool']);
});
