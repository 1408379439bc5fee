import { say } from '../../../base/words.ts';
import { code, fix, spell } from '../advice.ts';
import { isProgram } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `./run.sh`, before `chmod +x`. */
export const notExecutable: Rule = ({ message, program, command, room, knownCommands }) => {
  const name = command?.name ?? '';
  if (program || message !== `${name}: Permission denied` || !room.isFile(name) || room.may('EXECUTE', name))
    return undefined;
  const [start = ''] = room.text(name).trim().split(/\s/);
  const isScript = !start || knownCommands.has(start) || /^(#|\w+[=(]|for$|if$|while$|\.?\/)/.test(start);
  if ((/\.(txt|md|csv|log)$/.test(name) || !isScript) && !isProgram(room, name))
    return fix(say('{name} is a text, and not a program', { name: code(name) }), `cat ${spell(name)}`);
  return fix(say('{name} is not marked as a program yet', { name: code(name) }), `chmod +x ${spell(name)}`);
};
