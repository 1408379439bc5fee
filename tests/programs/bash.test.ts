import { test } from 'vitest';
import { openShell } from '../support/screen.ts';
import { asOnDebian } from './debian.ts';

asOnDebian([
  ['tells its version and system', 'echo "${BASH_VERSION%(*} $OSTYPE"', '5.2.15 linux-gnu'],
  [
    'computes with 64 bits',
    'echo $((2**62)) $((2**63)); printf "%d %.2f %a\\n" 9007199254740993 2.345 0',
    '4611686018427387904 -9223372036854775808',
    '9007199254740993 2.35 0x0p+0',
  ],
  ['counts characters, not bytes', 'w=été日本; echo ${#w} ${w^^} ${w:3:1}', '5 ÉTÉ日本 日'],
  ['matches regular expressions', '[[ "ab 12" =~ ^([a-z]+)\\ ([0-9]+)$ ]] && echo "${BASH_REMATCH[2]}"', '12'],
  [
    'nests functions 1,000 deep',
    'f() { (($1)) && f $(($1 - 1)) || echo bottom $((${#FUNCNAME[@]} > 1000)); }; f 1000',
    'bottom 1',
  ],
  ['dies alone of an endless recursion', "{ bash -c 'f() { f; }; f'; } 2>/dev/null; echo $?", '139'],
  [
    'unwinds locals, traps and redirections',
    'f() { local a=1; trap "echo left" RETURN; eval "echo in" >x; return 3; }; f; echo $? "${a-unset}"; cat x',
    'left',
    '3 unset',
    'in',
  ],
  [
    'substitutes processes and runs coprocesses',
    'cat <(echo a); coproc cat; echo b >&${COPROC[1]}; read -r line <&${COPROC[0]}; echo $line',
    'a',
    'b',
  ],
  ['takes a here-document larger than a pipe', 'wc -c <<<"$(seq 30000)"', '168894'],
  ['follows TZ in printf', 'TZ=JST-9 printf "%(%F %T)T\\n" 4102444800', '2100-01-01 09:00:00'],
  ['reports the status of a lastpipe', 'shopt -s lastpipe; true | false; echo $? ${PIPESTATUS[@]}', '1 0 1'],
  ['names signals', 'kill -l 11 TERM', 'SEGV', '15'],
  [
    'words its errors',
    'nothing; cd nowhere; echo $((1/0))',
    'bash: line 1: nothing: command not found',
    'bash: line 1: cd: nowhere: No such file or directory',
    'bash: line 1: 1/0: division by 0 (error token is "0")',
  ],
]);

test('edits a line longer than the screen, and recalls it', async () => {
  const screen = await openShell();
  const word = 'x'.repeat(100);
  screen.type(`cho ${word}\x1b[He\r`);
  await screen.waitFor(`\n${word}\n$`);
  screen.type('\x1b[A\x1b[D\x1b[3~y\r');
  await screen.waitFor(`\n${word.slice(1)}y\n$`);
});
