import { say } from '../../../base/words.ts';
import { code, pointOut } from '../advice.ts';
import { wayBack } from '../mending.ts';
import type { SilentRule } from '../scene.ts';
import { operandsOf, type TypedWord } from '../typed.ts';

const isStar = ({ text }: TypedWord): boolean => text === '*' || text === './*';

/** `rm *`, and `rm * .txt`. */
export const wideStar: SilentRule = (scene) => {
  const command = scene.commands.find((one) => one.name === 'rm' && one.words.some(isStar));
  const count = scene.line.changes.filter(({ type }) => type === 'removed').length;
  if (!command || !count) return undefined;
  const [star, next] = command.words.slice(command.words.findIndex(isStar));
  const neighbour = next ?? operandsOf(command).at(-2);
  if (
    star &&
    neighbour &&
    !neighbour.isPattern &&
    scene.line.complaints.some(({ text }) => text.includes(neighbour.value))
  ) {
    const pattern = next ? star.text + next.text : neighbour.text + star.text;
    return pointOut(
      say('With a space beside it, `*` matched everything here, unlike {pattern}.', { pattern: code(pattern) }),
      wayBack(scene),
    );
  }
  return count < 2
    ? undefined
    : pointOut(
        say('`*` matched everything here, and `rm` has no bin: next time, try the pattern with `ls` first.'),
        wayBack(scene),
      );
};
