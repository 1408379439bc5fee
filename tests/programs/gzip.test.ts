import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'compresses and restores',
    'seq 10000 >f; gzip -n f; md5sum f.gz; zcat f.gz | tail -1; zgrep -c 99 f.gz; gunzip f.gz; ls',
    '4ea34cba1ec282dcbb1f30b682be770c  f.gz',
    '10000',
    '280',
    'f',
  ],
  ['rejects what is not compressed', 'echo a >f.gz; gunzip f.gz; echo $?', '', 'gzip: f.gz: not in gzip format', '1'],
]);
