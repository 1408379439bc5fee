import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'cal shows a month',
    'cal 2 2024',
    '   February 2024      ',
    'Su Mo Tu We Th Fr Sa  ',
    '             1  2  3  ',
    ' 4  5  6  7  8  9 10  ',
    '11 12 13 14 15 16 17  ',
    '18 19 20 21 22 23 24  ',
    '25 26 27 28 29        ',
    '                      ',
  ],
  ['cal knows of 1752', 'cal 9 1752 | sed -n 3p', '       1  2 14 15 16  '],
  ['ncal turns the month on its side', 'ncal -M 2 2024 | sed -n 2p; ncal -e 2025', 'Mo     5 12 19 26   ', '04/20/25'],
  ["cal takes a month's name", 'cal march 2001 | head -1', '     March 2001       '],
  ['cal rejects a bad month', 'cal 13 2000', 'cal: 13 is neither a month number (1..12) nor a name'],
]);
