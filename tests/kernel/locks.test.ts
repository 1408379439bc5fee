import { expect, test } from 'vitest';
import { asOnDebian } from '../programs/debian.ts';
import { output } from '../support/shell.ts';

asOnDebian([
  [
    'a lock keeps others out until its last descriptor closes',
    'exec 8>l; flock 8; exec 9>&8 8>&-; flock -n l true; echo $?; exec 9>&-; flock -n l echo in',
    '1',
    'in',
  ],
  [
    'readers share a lock',
    'exec 9>l; flock -s 9; flock -sn l echo in; flock -n l true; echo $?; flock -u 9; flock -n l echo in',
    'in',
    '1',
    'in',
  ],
  ['a wait can be given up', 'exec 9>l; flock 9; flock -w 0.01 -E 7 l true; echo $?', '7'],
  [
    'a killed holder lets go',
    'mkfifo f; flock -F l sh -c "echo >f; exec cat f" & read <f; disown; kill -9 $!; flock l echo in',
    'in',
  ],
]);

test('no count is lost under a lock', async () => {
  const add = `flock l sh -c 'n=$(cat n); echo $((n + 1)) >n'`;
  expect(await output(`echo 0 >n; for i in {1..20}; do ${add} & done; wait; cat n`)).toBe('20\n');
});
