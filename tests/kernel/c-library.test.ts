/** Where musl would differ from Debian's C library. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asOnDebian } from '../programs/debian.ts';
import { hostIsLinux, runOnHost } from '../support/host.ts';
import { sh } from '../support/shell.ts';

asOnDebian([
  [
    "regular expressions are GNU's, not Perl's",
    String.raw`t() { [[ $1 =~ $2 ]]; echo -n $?; }; t 123 '^\d+$'; t xx '^x{,2}$'; t d '[[=d=]]'; t a-b '\<b'; t a '('; echo`,
    '10002',
  ],
  [
    'a name that is not text is matched byte by byte',
    String.raw`mkdir d; echo x >d/$'a\xff'; find d -name $'a\xff' -name 'a?' | wc -l; ls -I 'a*' d; grep -rc --exclude='a*' x d; tar c --exclude='a*' d | tar t`,
    '1',
    'd/',
  ],
  [
    'a locale that does not exist gets a warning, and counts bytes as C does',
    "n() { env -u LANG $1 bash -c 'x=é; echo ${#x}'; }; n LC_ALL=nonsense; n; n LC_ALL=C; n LANG=C.utf8; n LANG=fr_FR.UTF-8",
    'bash: warning: setlocale: LC_ALL: cannot change locale (nonsense)',
    ...['2', '2', '2', '1', '1'],
  ],
  [
    'C has no accents',
    String.raw`export LC_ALL=C; printf é | wc -m; echo é | sed s/./x/g; printf '\u00e9\n'`,
    '2',
    'xx',
    '\\u00E9',
  ],
]);

test.runIf(hostIsLinux)("random regular expressions match as the host's", async () => {
  const pieces = String.raw`a b é . * + ? | ( ) (a|b) (a*) ^ $ {2} {,1} {1,} { [ab] [^a] [a-] [[:alpha:]] [[.a.]] \w \W \b \< \d \1 \.`;
  const pattern = fc.string({ unit: fc.constantFrom(...pieces.split(' ')), minLength: 1, maxLength: 5 });
  const text = fc.string({ unit: fc.constantFrom(...'aabé d.'), maxLength: 5 });
  const script = fc
    .sample(fc.tuple(pattern, text), { seed: 1, numRuns: 1000 })
    .map(([expression, subject]) => `r='${expression}'; [[ '${subject}' =~ $r ]]; echo "$r" $? "\${BASH_REMATCH[@]@Q}"`)
    .join('\n');
  expect(await sh('bash', { stdin: script })).toEqual(runOnHost(['bash'], script));
});
