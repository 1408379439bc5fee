import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    "has GNU's regular expressions",
    'printf "abab\\nfoo bar\\nÉTÉ\\n" >f; grep -E "(ab)\\1" f; grep -o "\\<b\\w*" f; grep -i été f',
    'abab',
    'bar',
    'ÉTÉ',
  ],
  [
    'searches folders, with context',
    'mkdir d; seq 5 >d/f; grep -rn -C1 3 d; grep 3 d; echo $?',
    'd/f-2-2',
    'd/f:3:3',
    'd/f-4-4',
    'grep: d: Is a directory',
    '2',
  ],
  ['has egrep and fgrep, without warnings', 'echo "a+b" | fgrep "a+"; echo aab | egrep -c "a+b"', 'a+b', '1'],
  ["has Perl's too", String.raw`echo 'été: 42 €' | grep -oP '^\p{L}+|(?<=: )\d+'`, 'été', '42'],
  ['notices binary files', 'printf "a\\0b\\n" >f; grep a f', 'grep: f: binary file matches'],
  ['colours matches', 'echo abc | grep --color=always b | cat -v', 'a^[[01;31m^[[Kb^[[m^[[Kc'],
  ['rejects a bad pattern', 'grep "[" /dev/null; echo $?', 'grep: Invalid regular expression', '2'],
]);
