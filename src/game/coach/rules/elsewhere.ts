import { say } from '../../../base/words.ts';
import { baseName, parentPath } from '../../../packs/pack.ts';
import { Place } from '../../state/layout.ts';
import { code, fix } from '../advice.ts';
import { isInGoal, isToBeMade, sameButCase, withPath } from '../mending.ts';
import type { Rule, Scene } from '../scene.ts';

const DEEPEST = 4;

/** A directory is no secret if the goal names it, and every directory on the way from home. */
function waysInGoal(scene: Scene, wanted: string): string[] {
  const ways = ['~'];
  for (const way of ways) {
    const inside = way.split('/').length > DEEPEST ? [] : scene.room.names(way);
    for (const name of inside)
      if (isInGoal(scene, name) && scene.room.isDirectory(`${way}/${name}`)) ways.push(`${way}/${name}`);
  }
  return ways
    .filter((way) => sameButCase(wanted, baseName(way)))
    .map((way) => scene.room.wayTo(Place.HOME + way.slice(1)));
}

/** `cd Jetty`, two levels above it. */
export const elsewhere: Rule = (trouble) => {
  const { missing, room } = trouble;
  const names = missing?.value.replace(/\/$/, '').split('/') ?? [];
  // The first name that leads nowhere.
  const at = names.findIndex((_, index) => names[index] && !room.has(names.slice(0, index + 1).join('/')));
  const [name, ...rest] = at < 0 ? [] : names.slice(at);
  if (!name) return undefined;
  const ways = [...room.waysTo((other) => sameButCase(name, other)), ...waysInGoal(trouble, name)];
  const paths = [...new Set(ways)].map((way) => [way, ...rest].join('/'));
  const [path, other] = paths.filter((one) => room.has(one) || (isToBeMade(trouble) && room.has(parentPath(one))));
  const line = !other && withPath(trouble, path);
  return line ? fix(say('{name} is somewhere else, so give the way to it', { name: code(name) }), line) : undefined;
};
