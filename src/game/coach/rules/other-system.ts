import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import { renamed } from '../mending.ts';
import type { Rule } from '../scene.ts';

const ELSEWHERE = {
  clear: 'cls',
  rm: 'del erase delete remove',
  cp: 'copy xcopy robocopy',
  mv: 'move ren rename',
  mkdir: 'md makedir',
  rmdir: 'rd',
  cd: 'chdir go goto enter',
  ls: 'list',
  grep: 'findstr',
  nano: 'notepad edit',
  ps: 'tasklist',
  kill: 'taskkill',
  which: 'where',
  exit: 'quit',
  echo: 'print',
  'ls -l': 'll',
  'ls -a': 'la',
};

/** `cls`, `del`, and the words of adventure games. */
export const otherSystem: Rule = (trouble) => {
  const name = trouble.isUnknown ? trouble.command?.name.toLowerCase() : undefined;
  const ours = name && Object.entries(ELSEWHERE).find(([, names]) => names.split(' ').includes(name))?.[0];
  const line = ours && renamed(trouble, ours);
  return ours && line ? fix(say('Here that command is called {name}', { name: code(ours) }), line) : undefined;
};
