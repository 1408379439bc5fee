import { asOnDebian } from './debian.ts';

asOnDebian([['agrees with uname', '[ "$(hostname)" = "$(uname -n)" ] && [ "$(hostname -s)" ] && echo same', 'same']]);
