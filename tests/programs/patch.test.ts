import { asOnDebian } from './debian.ts';

const DIFF = 'seq 9 >a; sed s/5/five/ a >b; diff -u a b >p;';

asOnDebian([
  [
    'applies a diff, and takes it back',
    `${DIFF} patch a p; cmp a b; patch -R a <p; grep -c five a`,
    'patching file a',
    'patching file a',
    '0',
  ],
  [
    'keeps what it rejects',
    `${DIFF} echo x >a; patch a p; echo $?`,
    'patching file a',
    'Hunk #1 FAILED at 2.',
    '1 out of 1 hunk FAILED -- saving rejects to file a.rej',
    '1',
  ],
]);
