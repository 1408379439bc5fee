import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'is awk',
    'printf "a 1\\nb 2\\na 3\\n" | awk \'{ s[$1] += $2 } END { printf "%d %.3f %s\\n", s["a"], sqrt(2), toupper("x") }\'',
    '4 1.414 X',
  ],
  [
    'talks to commands',
    'awk \'BEGIN { "echo 7" | getline x; print x * 6 | "cat"; close("cat"); exit system("exit 3") }\'; echo $?',
    '42',
    '3',
  ],
  [
    'recurses and substitutes',
    'awk \'function f(n) { return n ? n + f(n - 1) : 0 } BEGIN { s = f(100); gsub(/0+/, "-", s); print s }\'',
    '5-5-',
  ],
  ['can be interrupted', 'timeout 0.05 awk "BEGIN { while (1); }"; echo $?', '124'],
  ['rejects a bad program', 'awk "{ print ( }"; echo $?', 'awk: line 1: missing ) near }', '2'],
]);
