/** For each kind of slip: lines that are typed in `WORLD`, and what the advice on the last of them has to hold. */

export const WORLD = String.raw`cd ~; chmod -R u+rwX ~; /usr/bin/rm -rf ~/* ~/.[a-zA-Z]*
mkdir -p Harbour/Jetty/Teapot Harbour/Beach Café Empty 'Old Mill' Maze/a/b/Nest .Secret Locked
echo hello >note.txt; echo treasure >Maze/a/b/prism; echo x >.Password; echo x >Locked/Gold; chmod 300 Locked
echo map >'old map.txt'; echo x >-x.log; echo x >"cook's knife"; echo x >'scan(1).png'; echo wood >oar; echo cloth >sail
printf 'b\na\nb\n' >names; printf 'a\na\nb\n' >sorted; printf 'a.txt\n' >list; echo old >log; echo secret >sealed; chmod 0 sealed
printf '#!/bin/bash\necho hi\n' >run.sh; printf '#!/bin/bash\r\necho hi\r\n' >dos.sh; printf '#!/bin/bash\nx = 5\n' >bad.sh
chmod +x dos.sh bad.sh; cd ~
`;

export const SLIPS: Record<string, [lines: string | string[], advice: string][]> = {
  'missing-space': [
    ['cd..', '`cd ..`'],
    ['ls-l', '`ls -l`'],
    ['mandiff', '`man diff`'],
    ['cdHarbour', '`cd Harbour`'],
    ['cd../World', '`cd ../World`'],
    ['catnote.txt', '`cat note.txt`'],
    ['gshgoal', '`gsh goal`'],
    ['head-3 names', '`head -3 names`'],
  ],
  'command-typo': [
    ['sl', '`ls`'],
    ['cs Harbour', '`cd Harbour`'],
    ['gerp a names', '`grep a names`'],
    ['cat names | srot', '`cat names | sort`'],
    ['mkdri x', '`mkdir x`'],
    ['ecoh hi', '`echo hi`'],
    ['pdw', '`pwd`'],
    ['ghs check', '`gsh check`'],
    [['alias tides=date', 'tieds'], '`tides`'],
  ],
  'command-capitals': [
    ['LS', '`ls`'],
    ['Cd Harbour', '`cd Harbour`'],
    ['CD HARBOUR', '`cd Harbour`'],
  ],
  'prompt-copied': [
    ['$ ls', '`ls`'],
    ['[mission 1] $ cat note.txt', '`cat note.txt`'],
  ],
  'name-alone': [
    ['Harbour', '`cd Harbour`'],
    ['Harbour/Jetty', '`cd Harbour/Jetty`'],
    ['..', '`cd ..`'],
    ['note.txt', '`cat note.txt`'],
  ],
  'other-system': [
    ['cls', '`clear`'],
    ['del oar', '`rm oar`'],
    ['copy oar x', '`cp oar x`'],
  ],
  'without-gsh': [['check', '`gsh check`']],
  'not-installed': [['python3', '`python3`']],
  'odd-space': [
    ['ls |\u00a0grep a', '`ls | grep a`'],
    ['cat\u00a0note.txt', '`cat note.txt`'],
  ],
  'other-layout': [
    ['ды', '`ls`'],
    ['你好', 'layout'],
  ],
  'stray-key': [['lsç', '`ls`']],
  typographic: [
    ['ls –l', '`ls -l`'],
    ['cat “note.txt”', '`cat "note.txt"`'],
    ['ls —help', '`ls --help`'],
  ],
  placeholder: [
    ['cd PLACE', '`PLACE`'],
    ['cd <PLACE>', '`<PLACE>`'],
    ['cat FILE', '`FILE`'],
    ['cd <Harbour>', '`cd Harbour`'],
  ],
  'unknown-command': [['xyzzy', '`xyzzy`']],
  'program-path': [['./Run.sh', '`./run.sh`']],
  capitals: [
    ['cd harbour', 'Capitals matter: `cd Harbour`'],
    ['ls harbour/jetty', '`ls Harbour/Jetty`'],
    ['wc -l Names', '`wc -l names`'],
    ['sort < Names', '`sort < names`'],
    ['mv oar harbour/', '`mv oar Harbour/`'],
    ['cp oar sail empty', '`cp oar sail Empty`'],
    ['touch harbour/new', '`touch Harbour/new`'],
    ['cd ~/harbour', '`cd ~/Harbour`'],
    ['less Names', '`less names`'],
    ['cd Harbour; cd beach', '`cd Beach`'],
    ['cd "old mill"', '`cd "Old Mill"`'],
    [['ls -a', 'cat .password'], '`cat .Password`'],
    [['alias show=cat', 'show Names'], '`show names`'],
  ],
  accents: [['cd Cafe', '`cd Café`']],
  'name-typo': [
    ['cd Harbor', '`cd Harbour`'],
    ['cat ntoe.txt', '`cat note.txt`'],
    ['cd Old_Mill', '`cd "Old Mill"`'],
  ],
  'already-inside': [
    [['cd Harbour/Jetty', 'cd Harbour'], '`cd ..`'],
    [['cd Harbour', 'ls', 'cd Harbour'], 'already in `Harbour`'],
    [['cd Harbour/Jetty', 'cd Harbour/Beach'], '`cd ../Beach`'],
  ],
  elsewhere: [
    [['ls Harbour', 'cd Jetty'], '`cd Harbour/Jetty`'],
    ['cd Teapot', '`cd Harbour/Jetty/Teapot`'],
    [['ls', 'cd Harbour', 'cat note.txt'], '`cat ../note.txt`'],
    [['echo x > Empty/mine', 'cat mine'], '`cat Empty/mine`'],
  ],
  'leading-slash': [
    ['cd /Harbour', '`cd Harbour`'],
    [['cd Empty', 'ls /Harbour/Beach'], '`ls ~/Harbour/Beach`'],
    ['cat etc/passwd', '`cat /etc/passwd`'],
  ],
  backslash: [['cd Harbour\\Jetty', '`cd Harbour/Jetty`']],
  'spaces-for-slashes': [['cd Harbour Jetty', '`cd Harbour/Jetty`']],
  'file-for-directory': [['cd note.txt', '`cat note.txt`']],
  dots: [
    [['cd Harbour/Jetty', 'cd ...'], '`cd ../..`'],
    [['cd Harbour/Jetty', 'cd ..Beach'], '`cd ../Beach`'],
  ],
  'stayed-here': [['cd .', '`cd ..`']],
  tilde: [
    ['cd "~/Harbour"', '`cd ~/Harbour`'],
    ['ls ~Harbour', '`ls ~/Harbour`'],
  ],
  'done-twice': [
    [['cd Harbour', 'cd Harbour'], 'first one worked'],
    [['mkdir New', 'mkdir New'], 'first one worked'],
  ],
  ending: [
    ['cat note', '`cat note.txt`'],
    ['cat names.txt', '`cat names`'],
  ],
  'space-in-name': [
    ['cat old map.txt', '`cat "old map.txt"`'],
    ['cd Old Mill', '`cd "Old Mill"`'],
    ['mv old map.txt Empty', '`mv "old map.txt" Empty`'],
    [["f='old map.txt'", 'cat $f'], '`cat "$f"`'],
  ],
  'special-character': [['cat scan(1).png', '`cat "scan(1).png"`']],
  'dash-name': [
    ['cat -x.log', '`cat ./-x.log`'],
    ['rm -x.log', '`rm ./-x.log`'],
  ],
  'directory-for-file': [
    ['cat Harbour', '`ls Harbour`'],
    ['head Harbour', '`cd Harbour`'],
  ],
  'several-names': [
    ['mkdir north pacific gyre', '`mkdir "north pacific gyre"`'],
    ['touch my notes.txt', '`touch "my notes.txt"`'],
  ],
  'directory-not-file': [['mkdir journal.txt', '`rmdir journal.txt`']],
  'missing-parent': [
    ['mkdir a/b/c', '`mkdir -p a/b/c`'],
    ['echo x > Shed/tools', '`mkdir Shed`'],
  ],
  'remove-directory': [
    ['rm Harbour', '`rm -r Harbour`'],
    ['rm Empty', '`rmdir Empty`'],
    ['rmdir Harbour', '`rm -r Harbour`'],
  ],
  'needs-recursion': [
    ['cp Harbour Copy', '`cp -r Harbour Copy`'],
    ['grep hello Harbour', '`grep -r hello Harbour`'],
  ],
  'missing-operand': [
    ['mv oar', 'where to'],
    ['mkdir', '`mkdir`'],
  ],
  'renamed-not-moved': [
    ['mv oar Chest', '`mv Chest oar`'],
    ['mv oar harbour', '`mv oar Harbour/`'],
    [['ls Harbour', 'cp oar Beach'], '`cp oar Harbour/Beach/`'],
  ],
  replaced: [
    ['mv oar sail', '`mv -i`'],
    ['cp oar sail', '`sail`'],
    [['echo one > a', 'echo two > b', 'mv a b'], '`b`'],
  ],
  'last-not-directory': [['cp oar sail log', '`log`']],
  'wide-star': [
    [['cd Empty; touch a b', 'rm *'], 'matched everything'],
    [['cd Empty; touch a b.txt', 'rm * .txt'], '`*.txt`'],
  ],
  'bulk-rename': [['cp *.txt old-*.txt', '`for f in *.txt; do cp "$f" "old-$f"; done`']],
  'link-order': [['ln -s link oar', '`ln -s oar link`']],
  'link-inside': [['ln -s way Harbour', '`ln -s Harbour way`']],
  'spaced-option': [
    ['ls - l', '`ls -l`'],
    ['ls -- help', '`ls --help`'],
  ],
  'option-dashes': [
    ['ls -help', '`ls --help`'],
    ['find . --name oar', '`find . -name oar`'],
  ],
  'unknown-option': [['mkdir -j x', '`-j`']],
  'unquoted-pattern': [
    ['find . -name *.txt', "`find . -name '*.txt'`"],
    ['find . -name n*.txt', "`find . -name 'n*.txt'`"],
  ],
  'argument-order': [
    ['grep note.txt hello', '`grep hello note.txt`'],
    ['chmod run.sh +x', '`chmod +x run.sh`'],
  ],
  'wildcard-in-grep': [["grep '*.txt' list", "`grep '.*\\.txt' list`"]],
  'emptied-own-input': [
    ['sort names > names', '`>` emptied `names`'],
    ['tr a b < names > names', '`tr`'],
    ['cat names | sort > names', '`names`'],
  ],
  'overwrote-not-added': [
    ['echo b > log', '`echo b >> log`'],
    ['for i in 1 2 3; do echo $i > out; done', '`echo $i >> out`'],
    ['cat names > log', '`cat names >> log`'],
  ],
  'redirect-to-command': [['ls > wc', '`ls | wc`']],
  'pipe-to-file': [['ls | out.txt', '`ls > out.txt`']],
  'unsorted-uniq': [
    ['uniq -c names', '`sort names | uniq -c`'],
    ['cat names | uniq', '`sort names | uniq`'],
  ],
  'unfinished-substitution': [["sed 's/a/b' names", "`sed 's/a/b/' names`"]],
  'spaces-around-equals': [
    ['x = 5', '`x=5`'],
    ['x= 5', '`x=5`'],
    ['export name = Ada', '`export name=Ada`'],
    ["alias l = 'ls -l'", "`alias l='ls -l'`"],
    ['./bad.sh', 'In `./bad.sh`, line 2.'],
  ],
  'dollar-in-assignment': [
    ['$unset=5', '`unset=5`'],
    ['for $f in *; do echo; done', '`for f in *; do echo; done`'],
  ],
  'unquoted-value': [['x=two words', '`x="two words"`']],
  'quoted-variable': [["echo '$HOME'", '`echo "$HOME"`']],
  'quoted-variable-in-name': [["cd '$HOME'", '`cd "$HOME"`']],
  'tight-brackets': [
    [['x=1', 'if [$x = 1]; then echo; fi'], '`[ "$x" = 1 ]`'],
    ['[ -f oar] && echo', '`[ -f oar ]`'],
  ],
  'tight-comparison': [['[ $x=2 ] && echo', '`[ $x = 2 ]`']],
  'missing-semicolon': [
    ['for f in * do echo $f; done', '`for f in *; do echo $f; done`'],
    ['for f in *; echo $f; done', '`for f in *; do echo $f; done`'],
  ],
  'program-here': [['run.sh', '`./run.sh`']],
  'not-executable': [['./run.sh', '`chmod +x ./run.sh`']],
  'windows-line-ends': [['./dos.sh', "sed -i 's/\\r$//'"]],
  'no-match': [['ls *.doc', '`*.doc`']],
  'no-such-name': [['cat zebra', '`zebra`']],
  'no-permission': [['cat sealed', '`ls -l sealed`']],
};

/** These do what they say. */
export const SOUND: (string | string[])[] = [
  ...[
    'ls',
    '',
    'cd Harbour',
    'grep zebra names',
    "grep 'ab*c' names",
    'test -f zebra',
    '[ a = b ]',
    'false',
    'diff oar sail',
  ],
  ...['cd harbour 2>/dev/null', 'cat zebra 2>errors', 'ls zebra 2>&1 | wc -l', 'rm -f zebra', 'cat zebra || echo none'],
  ...['if ls zebra; then echo; fi', 'which zebra', 'type zebra', 'command -v zebra', 'cmp oar sail'],
  ...['echo "bash: sl: command not found"', 'echo "cat: Names: No such file or directory" >&2'],
  ...[
    'mv oar paddle',
    'mv oar Empty',
    'mv oar Oar',
    'cp oar oar.bak',
    'mv Empty Full',
    'mv -f oar sail',
    'mv log README',
  ],
  ...[
    'mkdir a b c',
    'mkdir Hut Hut/Loft',
    'mkdir src docs',
    'mkdir -p a/b',
    'mkdir day1 day2',
    'touch rope net',
    'touch a.txt b.txt',
  ],
  ...['echo b >> log', 'echo a > new', ': > log', 'echo a > new; echo b >> new', 'sort names > out', 'ls > list2'],
  ...[
    'uniq sorted',
    'sort names | uniq',
    "find . -name '*.txt'",
    'find Harbour -name *.zip',
    'rm *.txt',
    'ln -s oar link',
  ],
  ...[
    "echo '$5'",
    "echo '$HOME' > script",
    `echo '$HOME' "$HOME"`,
    "awk '{ print $1 }' names",
    'x=5',
    'LANG=C sort names',
    'grep x Harbour/* Empty*/../oar',
  ],
  ['sort names > tmp', 'mv tmp names'],
  ['cp oar spare', 'cp oar spare'],
  ['ls > out', 'ls -l > out'],
];
