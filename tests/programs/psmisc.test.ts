import { expect, test } from 'vitest';
import { output } from '../support/shell.ts';
import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'pstree draws children',
    'sleep 100 & until pgrep -P $$ -x sleep >/dev/null; do :; done; pstree -A $$; kill $!',
    'bash-+-pstree',
    '     `-sleep',
  ],
  ['killall says when nothing matches', 'killall no-such-name; echo $?', 'no-such-name: no process found', '1'],
]);

test('killall signals by name', async () => {
  expect(await output('sleep 100 & until killall -q sleep; do :; done; wait $!; echo $?')).toBe('143\n');
});
