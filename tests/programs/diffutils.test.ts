import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'diff shows changes',
    'seq 3 >a; seq 2 4 >b; diff a b; diff -u --label a --label b a b; echo $?',
    '1d0',
    '< 1',
    '3a3',
    '> 4',
    '--- a',
    '+++ b',
    '@@ -1,3 +1,3 @@',
    '-1',
    ' 2',
    ' 3',
    '+4',
    '1',
  ],
  ['diff compares folders', 'mkdir a b; touch a/x; diff -r a b', 'Only in a: x'],
  ['cmp finds the first difference', 'echo abc >a; echo abd >b; cmp a b', 'a b differ: byte 3, line 1'],
  ['diff3 merges', 'seq 5 >o; sed s/1/x/ o >a; sed s/5/y/ o >b; diff3 -m a o b', 'x', '2', '3', '4', 'y'],
]);
