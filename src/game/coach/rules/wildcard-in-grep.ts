import { say } from '../../../base/words.ts';
import { fix } from '../advice.ts';
import type { SilentRule } from '../scene.ts';
import { hasOption, operandsOf } from '../typed.ts';

/** `grep '*.txt' list`. A search that is right and finds nothing gets no word. */
export const wildcardInGrep: SilentRule = ({ commands, line, room }) => {
  const command = commands.find((one) => one.name === 'grep' && !hasOption(one, 'Fvqf', 'fixed'));
  const [pattern, ...files] = command ? operandsOf(command) : [];
  const hasFoundNothing = line.runs.some(
    ({ program, argv, status }) => program === 'grep' && status === 1 && argv.includes(pattern?.value ?? ''),
  );
  if (
    !command ||
    !pattern ||
    !hasFoundNothing ||
    command.isTested ||
    !/^[\p{L}\p{N}_ .*-]+$/u.test(pattern.value) ||
    !/(^|[^.])\*/.test(pattern.value)
  )
    return undefined;
  const expression = pattern.value.replaceAll('.', '\\.').replace(/\*+/g, '.*');
  const wouldFind = files.some(({ value }) =>
    pattern.value.split('*').every((piece) => room.text(value).includes(piece)),
  );
  if (!wouldFind && !/^\*[^*]/.test(pattern.value)) return undefined;
  return fix(
    say('In `grep`, `*` repeats what stands before it, and “anything” is `.*`'),
    command.with(pattern, `'${expression}'`),
  );
};
