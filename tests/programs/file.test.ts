import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'tells text, scripts and folders apart',
    'echo hello >a; echo été >b; printf "#!/bin/bash\\necho\\n" >c; mkdir d; touch e; ln -s a f; echo "<html><body>" >g; file *',
    'a: ASCII text',
    'b: Unicode text, UTF-8 text',
    'c: Bourne-Again shell script, ASCII text executable',
    'd: directory',
    'e: empty',
    'f: symbolic link to a',
    'g: HTML document, ASCII text',
  ],
  [
    'knows archives and images',
    'echo a >a; tar cf t a; gzip -n a; printf "\\211PNG\\r\\n\\32\\n\\0\\0\\0\\rIHDR\\0\\0\\0\\2\\0\\0\\0\\3\\10\\2\\0\\0\\0" >p; printf "%%PDF-1.4\\n" >q; file t a.gz p q; file -b --mime-type p',
    't:    POSIX tar archive (GNU)',
    'a.gz: gzip compressed data, from Unix, original size modulo 2^32 2',
    'p:    PNG image data, 2 x 3, 8-bit/color RGB, non-interlaced',
    'q:    PDF document, version 1.4',
    'image/png',
  ],
]);
