import { asOnDebian } from './debian.ts';

asOnDebian([
  ["substitutes with GNU's extensions", 'echo "été chaud" | sed -E "s/(\\w+) (\\w+)/\\u\\2 \\U\\1/"', 'Chaud ÉTÉ'],
  ['edits in place', 'seq 3 >f; sed -i.old "2d;\\$a end" f; cat f f.old', '1', '3', 'end', '1', '2', '3'],
  ['uses the hold space', 'seq 3 | sed -n "1!G;h;\\$p"', '3', '2', '1'],
  ['rejects a bad script', 'sed s/a/b; echo $?', "sed: -e expression #1, char 5: unterminated `s' command", '1'],
]);
