import { test } from 'vitest';
import { openShell } from '../support/screen.ts';
import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'tput reads terminfo',
    'tput -T xterm-256color colors; tput -T xterm-256color setaf 200 | cat -v; echo; tput -T nothing bold',
    '256',
    '^[[38;5;200m',
    'tput: unknown terminal "nothing"',
  ],
  ['clear also clears the scrollback', 'clear -T xterm-256color | cat -v; echo', '^[[H^[[2J^[[3J'],
]);

test('reset repairs the terminal', async () => {
  const screen = await openShell();
  screen.type('stty raw -echo; reset; stty -a | grep -ow -e -*icanon -e -*echo | xargs\r');
  await screen.waitFor(/^icanon echo$/m);
});
