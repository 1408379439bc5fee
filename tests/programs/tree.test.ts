import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'draws a tree',
    'mkdir -p a/b; touch a/b/é a/c; ln -s c a/d; tree a | tr -d "\\302\\240"',
    'a',
    '├── b',
    '│ └── é',
    '├── c',
    '└── d -> c',
    '',
    '2 directories, 3 files',
  ],
]);
