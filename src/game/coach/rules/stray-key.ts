import { say } from '../../../base/words.ts';
import { code, fix } from '../advice.ts';
import { renamed } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `lsç`. */
export const strayKey: Rule = (trouble) => {
  const { command, isUnknown, knownCommands } = trouble;
  const [, name = '', key = ''] = (isUnknown && /^([\w.-]+)([^\w\s])$/u.exec(command?.name ?? '')) || [];
  const line = knownCommands.has(name) && renamed(trouble, name);
  return line ? fix(say('A stray {key} slipped in at the end', { key: code(key) }), line) : undefined;
};
