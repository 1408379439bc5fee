import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'finds a program, and is silent otherwise',
    'PATH=/usr/bin; which ls; which nothing other; echo $?',
    '/usr/bin/ls',
    '1',
  ],
]);
