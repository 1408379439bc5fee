import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'find tests names, sizes, modes and dates',
    'mkdir d; touch -d 2001-01-01 d/Old.txt; seq 1000 >d/big; chmod 700 d/big; find . -iname "old*" -mtime +9; find . -type f -size +2k -perm -u+x -printf "%f %s\\n"',
    './d/Old.txt',
    'big 3893',
  ],
  [
    'find runs commands and deletes',
    'mkdir -p a/b; touch a/b/c; find a -type f -exec echo found {} + -delete; find a -regex ".*/[a-c]"',
    'found a/b/c',
    'a/b',
  ],
  ['find reports what it cannot read', 'mkdir -m 0 d; find d; echo $?', 'd', 'find: ‘d’: Permission denied', '1'],
  [
    'xargs groups and replaces arguments',
    'printf "a b\\0c\\0" | xargs -0 -I{} echo "<{}>"; seq 5 | xargs -n2; seq 100000 | xargs echo | wc -w',
    '<a b>',
    '<c>',
    '1 2',
    '3 4',
    '5',
    '100000',
  ],
]);
