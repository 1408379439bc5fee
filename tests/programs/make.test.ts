import { asOnDebian } from './debian.ts';

const RULES = String.raw`printf 'all: $(patsubst %%.in,%%.out,$(wildcard *.in))\n%%.out: %%.in\n\tsort $< >$@\n' >Makefile; touch a.in b.in;`;

asOnDebian([
  [
    'redoes only what is out of date',
    `${RULES} make; make; touch -d 2001-01-01 b.out; make`,
    'sort a.in >a.out',
    'sort b.in >b.out',
    "make: Nothing to be done for 'all'.",
    'sort b.in >b.out',
  ],
  ['runs jobs side by side', `${RULES} make -sj2; echo *.out`, 'a.out b.out'],
  ['wants a tab', "printf 'a:\\n  true\\n' >Makefile; make", 'Makefile:2: *** missing separator.  Stop.'],
  [
    'stops at a failure',
    "printf 'a:\\n\\t@echo $(shell echo hi)\\n\\t@false\\n' >Makefile; make; echo $?",
    'hi',
    'make: *** [Makefile:3: a] Error 1',
    '2',
  ],
]);
