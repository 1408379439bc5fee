import { test } from 'vitest';
import { openShell } from '../support/screen.ts';
import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'column aligns tables',
    'printf "é,bb\\n日本,d\\n" | column -t -s,; seq 6 | column -c 24',
    'é     bb',
    '日本  d',
    '1\t3\t5',
    '2\t4\t6',
  ],
  ['rev reverses characters', 'echo "été日" | rev', '日été'],
  [
    'hexdump shows bytes',
    'printf "hello\\n" | hexdump -C',
    '00000000  68 65 6c 6c 6f 0a                                 |hello.|',
    '00000006',
  ],
  [
    'getopt normalises options',
    'getopt -o ab: -l long -- x -ab1 --long; getopt -o a -- -z',
    " -a -b '1' --long -- 'x'",
    "getopt: invalid option -- 'z'",
    ' --',
  ],
  ['more copies when not on a terminal', 'seq 2 | more', '1', '2'],
]);

test('more shows a screen at a time', async () => {
  const screen = await openShell();
  screen.type('seq 100 >f; more f; echo "status $?"\r');
  await screen.waitFor(/^23\n--More--/m);
  screen.type(' ');
  await screen.waitFor(/^46\n--More--/m);
  screen.type('q');
  await screen.waitFor('status 0');
});
