import { asOnDebian } from './debian.ts';

asOnDebian([
  ['packs and unpacks', 'seq 9999 >f; bzip2 f; ls; bzcat f.bz2 | tail -1; bunzip2 f.bz2; ls', 'f.bz2', '9999', 'f'],
  ['serves tar', 'echo x >f; tar cjf t f; head -c3 t; tar xOf t', 'BZhx'],
  ['rejects another format', 'echo x >f.bz2; bunzip2 f.bz2; echo $?', 'bunzip2: f.bz2 is not a bzip2 file.', '2'],
]);
