import { say } from '../../../base/words.ts';
import { baseName } from '../../../packs/pack.ts';
import { code, explain } from '../advice.ts';
import type { SilentRule } from '../scene.ts';
import { operandsOf } from '../typed.ts';

const FILE_ENDING = /.\.(txt|md|sh|csv|log|py|html|c|json|pdf|docx?|dat|tsv|xml|jpg|png)$/i;

/** `mkdir journal.txt`. */
export const directoryNotFile: SilentRule = ({ commands, line }) => {
  const made = line.changes.find(
    ({ type, inode, at }) => type === 'made' && inode.isDirectory() && FILE_ENDING.test(at.name),
  );
  const word = commands
    .flatMap((command) => (command.name === 'mkdir' ? operandsOf(command) : []))
    .find(({ value }) => baseName(value) === made?.at.name);
  if (!word) return undefined;
  return explain(
    say('`mkdir` makes directories, so {name} is one.', { name: code(word.value) }),
    say('For a file, remove it with {remove}, then use {edit}.', {
      remove: code(`rmdir ${word.text}`),
      edit: code(`nano ${word.text}`),
    }),
  );
};
