import { expect, test } from 'vitest';
import { output } from '../support/shell.ts';
import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'ls lists modes, sizes and links',
    'umask 022; echo hi >a; ln -s a b; touch -hd 2001-02-03 a b; ls -go a b; ls nothing',
    '-rw-r--r-- 1 3 Feb  3  2001 a',
    'lrwxrwxrwx 1 1 Feb  3  2001 b -> a',
    "ls: cannot access 'nothing': No such file or directory",
  ],
  [
    'cp, mv and rm work on trees',
    'mkdir -p a/b; echo x >a/b/c; cp -a a d; mv d e; rm a; rm -r a; ls -R; rmdir e',
    "rm: cannot remove 'a': Is a directory",
    '.:',
    'e',
    '',
    './e:',
    'b',
    '',
    './e/b:',
    'c',
    "rmdir: failed to remove 'e': Directory not empty",
  ],
  [
    'sort orders by keys',
    'printf "b 10\\na 9\\nc 1K\\n" >f; sort -k2n f; sort -k2hr f | head -1',
    'c 1K',
    'a 9',
    'b 10',
    'c 1K',
  ],
  ['sort spills to temporary files', 'seq 200000 | sort -S 100K -r | md5sum', 'c54a1db0cc1a6431e21edccc476fdb1c  -'],
  [
    'date reaches beyond 2038 and before 1970',
    'date -ud @4102444800; date -ud 1902-01-01 +%s; date -ud "2024-02-28 +2 days" +%F',
    'Fri Jan  1 00:00:00 UTC 2100',
    '-2145916800',
    '2024-03-01',
  ],
  [
    'checksums are right',
    'for tool in md5sum sha1sum sha256sum cksum base64; do echo abc | $tool; done',
    '0bee89b07a248e27c83fc3d5951213c1  -',
    '03cfd743661f07975fa2f1220c5194cbaff48451  -',
    'edeaaff3f1774ad2888673770c6d64097e391bc362d7d6fb34982ddf0efd18cb  -',
    '1112837078 4',
    'YWJjCg==',
  ],
  [
    'numbers are exact',
    'seq 0.1 0.1 0.3; factor 600851475143; expr 99999999999999999999 + 1; numfmt --to=iec 1536; env printf "%.3e\\n" 12345.678',
    '0.1',
    '0.2',
    '0.3',
    '600851475143: 71 839 1471 6857',
    '100000000000000000000',
    '1.5K',
    '1.235e+04',
  ],
  [
    'text tools count characters',
    'echo "é 日本" | wc -mwcL; echo a:b:c | cut -d: -f2- | tr : "\\n" | tac | nl',
    '      2       5      10       6',
    '     1\tc',
    '     2\tb',
  ],
  ['timeout ends a command', 'timeout 0.01 sleep 100; echo $?', '124'],
  [
    'stat, install and truncate agree',
    'install -m 640 /dev/null f; truncate -s 2K f; stat -c "%a %s %F" f',
    '640 2048 regular file',
  ],
  ['dd and od handle bytes', 'printf "\\0\\377ab" | dd bs=1 skip=1 status=none | od -An -tx1', ' ff 61 62'],
  ['tools know when they fail to write', 'env echo a >/dev/full', 'echo: write error: No space left on device'],
  [
    'a tool works through a link of another name',
    'ln -s /usr/bin/basename b; ./b /x/y; (exec -a other basename /x/z)',
    'y',
    'z',
  ],
  ['a copy of a tool works under any name', 'cp /usr/bin/seq ls; ./ls 1; cp /usr/bin/[ t; ./t a ]; echo $?', '1', '0'],
  [
    'a wrong option points to --help',
    'ls -y; cat --nothing; mkdir',
    "ls: invalid option -- 'y'",
    "Try 'ls --help' for more information.",
    "cat: unrecognized option '--nothing'",
    "Try 'cat --help' for more information.",
    'mkdir: missing operand',
    "Try 'mkdir --help' for more information.",
  ],
]);

test('tail -f follows a file without a complaint', async () => {
  const script =
    'echo one > f; tail -s 0.01 -f f > seen 2>&1 & until grep -q one seen; do :; done 2> /dev/null; echo two >> f; until grep -q two seen; do :; done; cat seen';
  expect(await output(script)).toBe('one\ntwo\n');
});
