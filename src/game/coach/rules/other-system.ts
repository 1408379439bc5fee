import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import { littleWordsIn } from '../little-words.ts';
import { existing, respelt } from '../mending.ts';
import type { Rule, Trouble } from '../scene.ts';

const ELSEWHERE = {
  clear: 'cls',
  rm: 'del erase delete remove',
  cp: 'copy xcopy robocopy',
  mv: 'move ren rename',
  mkdir: 'md makedir',
  rmdir: 'rd',
  cd: 'chdir go goto enter',
  ls: 'list look',
  grep: 'findstr',
  nano: 'notepad edit',
  ps: 'tasklist',
  kill: 'taskkill',
  exit: 'quit',
  echo: 'print',
  'ls -l': 'll',
  'ls -a': 'la',
};
const TO_SEE = ['open', 'show', 'type', 'see'];

/** Our command, and how many of the typed words it stands for. */
function counterpart(trouble: Trouble, [name = '', second = '']: readonly string[]): [string, number] | undefined {
  const { isUnknown, knownCommands, room, command, program } = trouble;
  // These two are real commands here, and do something else.
  if (!isUnknown && !['make', 'type'].includes(program)) return undefined;
  if (/^(make|mk|create|new)$/.test(name) && /^(dir|directory|folder)$/.test(second)) return ['mkdir', 2];
  const thing = TO_SEE.includes(name) && !command?.isTested && existing(trouble, command?.words.at(-1)?.value ?? '');
  if (thing && second) return [room.isDirectory(thing) ? 'cd' : 'cat', 1];
  if (!isUnknown) return undefined;
  if (name === 'where') return knownCommands.has(second) ? ['which', 1] : undefined;
  const ours = Object.entries(ELSEWHERE).find(([, names]) => names.split(' ').includes(name))?.[0];
  return ours ? [ours, 1] : undefined;
}

/** `cls`, `del`, and the words of adventure games. */
export const otherSystem: Rule = (trouble) => {
  const { command } = trouble;
  const [ours, length] = counterpart(trouble, command?.words.map(({ text }) => text.toLowerCase()) ?? []) ?? [];
  if (!command || !ours) return undefined;
  const little = ['echo', 'grep'].includes(ours) || command.words.length === 2 ? [] : littleWordsIn(trouble, command);
  const kept = command.words.slice(length).filter((word) => !little.includes(word));
  return fix(say('Here that command is called {name}', { name: code(ours) }), respelt(trouble, ours, kept));
};
