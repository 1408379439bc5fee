import { say } from '../../../base/words.ts';
import { baseName, parentPath } from '../../../packs/pack.ts';
import { fix } from '../advice.ts';
import type { SilentRule } from '../scene.ts';
import { operandsOf } from '../typed.ts';

/** `cp *.txt old-*.txt`. With one match it even succeeds, and makes a name with a star in it. */
export const bulkRename: SilentRule = ({ commands, line }) => {
  for (const command of commands.filter(({ name }) => name === 'cp' || name === 'mv')) {
    const [source, ...rest] = operandsOf(command);
    const target = rest.at(-1);
    const isUnmatched = line.runs.some(({ argv }) => argv.at(-1) === target?.value);
    if (!source?.isPattern || !target?.isPattern || !isUnmatched || target.value.endsWith('/')) continue;
    const [before = '', after = ''] = baseName(target.value).split('*');
    const ending = baseName(source.value).split('*').at(-1) ?? '';
    const name = after === ending ? `${before}$f` : `${before}\${f%${ending}}${after}`;
    const loop = `for f in ${source.text}; do ${command.name} "$f" "${parentPath(target.value).replace(/.$/, '$&/')}${name}"; done`;
    return fix(say('The shell fills in `*` only from names that exist, so new names need a loop'), loop);
  }
  return undefined;
};
