import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'packs and unpacks, at its usual level',
    'seq 9999 >f; xz f; ls; xzcat f.xz | tail -1; unxz f.xz; ls',
    'f.xz',
    '9999',
    'f',
  ],
  [
    'serves tar',
    'echo x >f; tar caf t.tar.xz f; file -b --mime-type t.tar.xz; tar xOf t.tar.xz',
    'application/x-xz',
    'x',
  ],
  [
    'rejects another format',
    'echo "not packed at all" >f.xz; unxz f.xz; echo $?',
    'unxz: f.xz: File format not recognized',
    '1',
  ],
]);
