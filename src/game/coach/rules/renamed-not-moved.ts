import { say } from '../../../base/words.ts';
import { baseName, joinPath, parentPath } from '../../../packs/pack.ts';
import { code, spell } from '../advice.ts';
import { isInGoal, sameButCase } from '../mending.ts';
import type { SilentRule } from '../scene.ts';
import { isNear } from '../spelling.ts';
import { operandsOf } from '../typed.ts';

const PLACES = /^(backups?|archives?|docs|documents|trash|folder|dir|bin|box|chest)$/;

/** `mv oar Chest`, with no `Chest` here. A plain renaming looks the same, so the new name has to be a place's. */
export const renamedNotMoved: SilentRule = (scene) => {
  const { commands, line, room } = scene;
  for (const command of commands.filter(({ name }) => name === 'mv' || name === 'cp')) {
    const [source, target, third] = operandsOf(command);
    const file = target && room.find(target.value);
    if (!source || !target || third || !file?.isFile() || source.isComputed || target.isComputed) continue;
    const isNewName = line.changes.some(
      ({ type, inode, at }) =>
        inode === file && ['moved', 'made'].includes(type) && !line.journal.entries.get(at.directory)?.get(at.name),
    );
    const [from, to] = [baseName(source.value), baseName(target.value)];
    if (
      !isNewName ||
      to.toLowerCase().includes(from.replace(/\..*/, '').toLowerCase()) ||
      isNear(from.toLowerCase(), to.toLowerCase())
    )
      continue;
    const isSameName = (name: string): boolean => sameButCase(to, name) || (to.length > 3 && isNear(to, name));
    const here = room
      .names(parentPath(target.value) || '.')
      .filter(isSameName)
      .map((name) => joinPath(parentPath(target.value), name));
    const dotted = target.value.replace(/^\.\.(?=[^./])/, '../');
    const meant = [...here, dotted, ...room.waysTo((name) => sameButCase(to, name))].find((path) =>
      room.isDirectory(path),
    );
    const looksLikePlace =
      (/^\p{Lu}\p{Ll}+$/u.test(to) && !/^\p{Lu}[^.]*$/u.test(from) && !to.endsWith('file')) ||
      (from.includes('.') && PLACES.test(to));
    const isAskedName = isInGoal(scene, to.toLowerCase()) && !isInGoal(scene, to);
    if (!meant && (!looksLikePlace || isAskedName)) continue;
    const names = { name: code(from), place: code(target.value) };
    const cause =
      command.name === 'mv'
        ? say('There was no directory {place} here, so {name} was renamed, and not moved into it.', names)
        : say('There was no directory {place} here, so the copy of {name} is a file of that name.', names);
    const back = command.name === 'mv' ? `mv ${target.text} ${spell(source.value)}` : `rm ${target.text}`;
    const again = meant && { back: code(back), command: code(command.with(target, spell(`${meant}/`))) };
    const cure = again
      ? say('Take that back with {back}, then use {command}.', again)
      : say('If you did not want that, {back} takes it back.', { back: code(back) });
    const briefly = say('There was no directory {place} here.', names);
    return { full: `${cause} ${cure}`, brief: `${briefly} ${cure}` };
  }
  return undefined;
};
