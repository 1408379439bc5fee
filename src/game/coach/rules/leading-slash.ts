import { say } from '../../../base/words.ts';
import { parentPath } from '../../../packs/pack.ts';
import { code, fix, pointOut } from '../advice.ts';
import { existing, isToBeMade, withPath } from '../mending.ts';
import { type Rule, type Trouble, wordsOf } from '../scene.ts';

/** Nobody may make anything at the top, so there the complaint is of a permission. */
function withRefusedAtTop(trouble: Trouble): Trouble {
  const { command, message, room } = trouble;
  const words = command && message.includes('Permission denied') ? wordsOf(command) : [];
  const missing = words.find(({ value }) => /^\/[^/]+\/?$/.test(value) && !room.has(value));
  return missing ? { ...trouble, missing } : trouble;
}

/** `cd /Harbour`, `mkdir /Hut`, and `cat etc/passwd`. */
export const leadingSlash: Rule = (given) => {
  const trouble = withRefusedAtTop(given);
  const { room, program } = trouble;
  const path = trouble.missing?.value ?? '';
  const top = path.split('/').find(Boolean) ?? '';
  const isAtTop = room.has(`/${top}`);
  if (!path.startsWith('/')) {
    const line = isAtTop && !room.has(top) && room.has(`/${path}`) && withPath(trouble, `/${path}`);
    return line ? fix(say('A path from the top of the machine begins with `/`'), line) : undefined;
  }
  if (isAtTop) return undefined;
  const ways = [path.slice(1), `~${path}`, ...(trouble === given ? [] : room.waysTo((name) => name === top))];
  const mayBeNew = isToBeMade(trouble) && (trouble === given || !['mv', 'cp'].includes(program));
  const way =
    ways.map((one) => existing(trouble, one)).find(Boolean) ??
    (mayBeNew ? ways.find((one) => existing(trouble, parentPath(one) || '.')) : undefined);
  const line = withPath(trouble, way);
  if (line) return fix(say('A `/` at the start means the top of the whole machine'), line);
  if (trouble === given) return undefined;
  return pointOut(
    say('With its `/`, {name} would be at the top of the whole machine.', { name: code(path) }),
    say('A path from here has no `/` at the start.'),
  );
};
