import { expect, test } from 'vitest';
import { packOf, po, three, type Tree } from '../../../tests/support/packs.ts';
import { describeProblem } from '../problem.ts';
import { lintPack } from './lint.ts';

const COMMANDS = new Set(['awk', 'cat', 'chmod', 'cp', 'eval_gettext', 'gettext', 'ln', 'xargs']);
const lint = (tree: Tree) =>
  lintPack(packOf(three(tree)), { commands: COMMANDS }).map(
    (problem) => `${problem.severity} ${describeProblem(problem)}`,
  );

test('a sound pack has no problems', () => {
  expect(
    lint({
      'a/gshrc': "alias ll='cat'\ngreet() { :; }",
      'a/bin/tool': '#!/usr/bin/awk -f\nBEGIN { print "(" }',
      'lib/shared.sh': 'borrowed() { :; }',
      'a/init.sh': '. "$GSH_MISSIONS/lib/shared.sh"; borrowed',
      'a/_auto.sh': 'if ruby',
      'a/data/hooks/update.sample': '#!/usr/bin/perl',
      'a/data/unused.py': '#!/usr/bin/python3',
      'a/data/check.sh.txt': '',
      'a/mission.json': '{"skills": [], /* none */}',
      'b/init.sh':
        '# shellkeep provides: charm\ncat x >"$GSH_BIN/made"; ll; greet; tool; charm; made; hash -r; "$x"; ./own; /bin/cat <<E\nperl\nE\n[[ a < b ]]',
    }),
  ).toEqual([]);
});

test.each([
  'echo "echo hello" >~/bin/greet; chmod +x ~/bin/greet',
  'ln -s /bin/cat "$GSH_HOME/Tools/greet"',
  'cp draft "$tools"/greet',
  'chmod +x "$tools/$(gettext "greet")"',
  'cat draft >"$GSH_BIN/$(gettext greet)"',
  `echo "alias greet='echo hello'" >>~/.bashrc`,
  'cat >>~/.bashrc <<E\ngreet () {\n  echo hello\n}\nE',
])('a command that the player makes is not missing: %s', (solution) => {
  const check = { 'a/check.sh': 'greet' };
  expect(lint({ ...check, 'a/auto.sh': solution })).toEqual([]);
  expect(lint({ ...check, 'a/auto.sh': 'cp greet copy' })).toEqual([expect.stringMatching(/^error .* needs greet/)]);
});

test.each<[string, Tree, RegExp]>([
  ['a missing goal', { 'default.idx': 'd', 'd/check.sh': ':' }, /^error d: the goal is missing/],
  ['a syntax error', { 'a/init.sh': ':\nif true; then\n  :\n' }, /^error a\/init\.sh:3: syntax error/],
  ['Windows line endings', { 'a/init.sh': '# x\r\n' }, /^error a\/init\.sh:1: Windows/],
  ['a broken link', { 'a/init.sh': '-> ../gone.sh' }, /^error a\/init\.sh: broken link/],
  ['a cycle', { 'default.idx': 'a\n.' }, /^error default\.idx:2: .*cycle/],
  ['a missing command', { 'a/init.sh': ':\nx="$(cat | python3 -V)"' }, /^error a\/init\.sh:2: this pack needs python3/],
  ['one in backquotes', { 'a/init.sh': ':\n\nx=`git \\$y`' }, /^error a\/init\.sh:3: this pack needs git/],
  ['one behind xargs', { 'a/init.sh': 'cat | xargs git' }, /needs git/],
  ['one that is probed for', { 'a/init.sh': 'command -v gcc && gcc x' }, /^warning a\/init\.sh:1: this pack needs gcc/],
  [
    'a missing interpreter',
    { 'a/bin/x': '#!/usr/bin/env python3\nprint(1)' },
    /^error a\/bin\/x:1: this pack needs python3/,
  ],
  [
    'one in a linked script, once',
    { 's.sh': 'perl', 'a/init.sh': '-> ../s.sh', 'b/init.sh': '-> ../s.sh' },
    /^error s\.sh:1/,
  ],
  [
    'an untranslated message',
    {
      'a/i18n/fr.po': po({ 'Take $x': 'Prends $x' }),
      'a/init.sh': 'eval_gettext "Take \\$x"\ngettext "$y"\ngettext Door',
    },
    /^warning a\/init\.sh:3: not translated into fr: "Door"/,
  ],
  [
    'an untranslated goal',
    { 'a/i18n/it.po': '', 'b/goal/en.txt': 'x' },
    /^warning b\/goal\/en\.txt:1: not translated into it/,
  ],
  [
    'a translation that names no file',
    { 'a/i18n/it.po': po({ '$MISSION_DIR/goal/en.txt': '$MISSION_DIR/goal/it.txt' }), 'a/goal/en.txt': 'x' },
    /^warning a\/i18n\/it\.po:2: goal\/it\.txt is missing/,
  ],
  [
    'bad JSON',
    { 'a/mission.json': '{\n"title": "x"\n"skills": []}' },
    /^error a\/mission\.json:3: this is not valid JSON/,
  ],
  [
    'typographic quotes in JSON',
    { 'a/mission.json': '{\n"title": "x",\n"skills": [\n“files”\n],\n"timeLimit": 60\n}' },
    /^error a\/mission\.json:4: this is not valid JSON/,
  ],
  [
    'root',
    { 'a/gshrc': 'up() { /usr/bin/sudo "$@"; }' },
    /^error a\/gshrc:1: this pack needs root access \(for sudo\)/,
  ],
  ['a network', { 'a/auto.sh': 'git() { :; }; git clone git@host:r' }, /^error .* needs a network \(for git\)/],
  ['a download', { 'a/init.sh': 'wget x; curl y' }, /^error .* needs a network \(for wget\)/],
  [
    'a script that the goal names',
    { 'a/data/x.py': '#!/usr/bin/python3', 'a/goal.txt': 'Run ./x.py.' },
    /needs python3/,
  ],
  [
    "Notepad's ending",
    { 'd/check.sh.txt': ':', 'd/static.sh': ':' },
    /^error d\/check\.sh\.txt: .*rename it to check\.sh/,
  ],
  ['a capital', { 'a/Init.sh': ':' }, /^error a\/Init\.sh: .*rename it to init\.sh/],
  ['an empty check', { 'a/check.sh': '#!/bin/sh\n\n' }, /^warning a\/check\.sh: it is empty/],
  ['rich text', { 'a/goal.txt': '{\\rtf1 x}' }, /^warning a\/goal\.txt: this is rich text/],
  ['a wrong value', { 'a/mission.json': '{\n"timeLimit": "soon"}' }, /^error a\/mission\.json:2: "timeLimit"/],
  ['an unknown key', { 'chapter.json': '{"titel": "x"}' }, /^warning chapter\.json:1: unknown key "titel"/],
  [
    'a predecessor that comes later',
    { 'a/mission.json': '{"after": ["b"]}' },
    /^warning a\/mission\.json:1: it needs b/,
  ],
])('%s', (_, tree, expected) => {
  expect(lint(tree)).toEqual([expect.stringMatching(expected)]);
});

test('what blocks a pack comes first, and a flood of one kind is one line', () => {
  const flood = Array.from({ length: 1400 }, (_, i) => `gettext word${i}`).join('\n');
  const tree = {
    'a/i18n/fr.po': '',
    'a/init.sh': flood,
    'a/mission.json': '[',
    'b/init.sh': 'lua',
    'c/init.sh': 'lua',
  };
  expect(lint(tree)).toEqual([
    expect.stringMatching(/^error b\/init\.sh:1: this pack needs lua.*1 more/),
    expect.stringContaining('not valid JSON'),
    expect.stringMatching(/^warning a\/init\.sh:1: not translated.*1399 more/),
  ]);
  expect(lintPack(packOf(three(tree)), { commands: COMMANDS, all: true })).toHaveLength(1403);
});
