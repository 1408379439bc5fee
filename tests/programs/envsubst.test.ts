import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'replaces every variable, or those named',
    "export a=1 b=2; for only in '' '$b'; do echo '$a ${b}' | envsubst $only; done",
    '1 2',
    '$a 2',
  ],
  ['rejects a second format', 'envsubst a b; echo $?', 'envsubst: too many arguments', '1'],
]);
