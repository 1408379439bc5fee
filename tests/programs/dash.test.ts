import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'is sh',
    'readlink /bin/sh; sh -c \'echo "a\\tb" $((1 << 40)); [[ a ]]\'',
    'dash',
    'a\tb 1099511627776',
    'sh: 1: [[: not found',
  ],
  [
    'runs pipelines, traps and here-documents',
    'sh -c \'trap "echo bye" EXIT; x=$(echo a | tr a b); cat <<END\n$x\nEND\'',
    'b',
    'bye',
  ],
  ['recovers from an error in a subshell', "sh -c '(: ${x?missing}); echo $?'", 'sh: 1: x: missing', '2'],
  ['waits for background jobs', "sh -c '(exit 4) & wait $!; echo $?'", '4'],
]);
