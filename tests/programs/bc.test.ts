import { asOnDebian } from './debian.ts';

asOnDebian([
  [
    'computes to any precision',
    'echo "2^100; scale=5; 1/3; obase=16; 255" | bc',
    '1267650600228229401496703205376',
    '.33333',
    'FF',
  ],
  ['has its math library', 'echo "4*a(1); e(1)" | bc -l', '3.14159265358979323844', '2.71828182845904523536'],
  ['reports errors', 'echo 1/0 | bc', 'Runtime error (func=(main), adr=3): Divide by zero'],
]);
