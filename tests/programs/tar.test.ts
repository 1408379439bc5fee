import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'keeps modes, dates and links',
    'mkdir d; echo x >d/f; chmod 640 d/f; touch -d 2050-01-01 d/f; ln -s f d/l; tar czf t.tgz --sort=name d; rm -r d; tar xvf t.tgz --warning=no-timestamp; stat -c "%a %Y" d/f; readlink d/l',
    'd/',
    'd/f',
    'd/l',
    '640 2524608000',
    'f',
  ],
  [
    'rejects what is not an archive',
    'seq 1000 >f; tar tf f; echo $?',
    'tar: This does not look like a tar archive',
    'tar: Skipping to next header',
    'tar: Exiting with failure status due to previous errors',
    '2',
  ],
]);
