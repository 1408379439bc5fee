import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'keeps modes, dates, links and accents',
    'mkdir d; seq 999 >d/été; chmod 750 d/été; touch -d "2001-02-03 04:05:06" d/été; ln -s été d/l; zip -qry z d; rm -r d; unzip -q z; stat -c "%a %Y" d/été; wc -l <d/l',
    '750 981173106',
    '999',
  ],
  [
    'tells what it adds',
    'seq 999 >f; zip z f; zipinfo -1 z.zip; unzip -tq z',
    '  adding: f (deflated 53%)',
    'f',
    'No errors detected in compressed data of z.zip.',
  ],
  ['has passwords', 'echo x >f; zip -qP right z f; unzip -pP wrong z; unzip -pP right z', 'x'],
  ['names a missing archive', 'unzip nope; echo $?', 'unzip:  cannot find or open nope, nope.zip or nope.ZIP.', '9'],
]);
