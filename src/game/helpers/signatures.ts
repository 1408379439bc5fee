/**
 * `sign_file`, `check_file` and `checksum`. A signature is a first line `SUM@SALT`, where SUM covers the file's name,
 * the salt and the rest of the file. It survives a move or a copy, but neither a new name nor an edit.
 */
import { STDIN } from '../../kernel/process/descriptors.ts';
import { concatenate, decode, encode } from '../../base/text.ts';
import { baseName } from '../../packs/pack.ts';
import { checksum, randomHex } from '../state/checksum.ts';
import { answer, type Helper, misuse, targetOf } from './helper.ts';

const NEWLINE = 0x0a;
const SALT_BYTES = 2;

function signature(name: string, salt: string, content: Uint8Array): string {
  return `${checksum(concatenate([encode(`${name}@${salt}\n`), content]))}@${salt}`;
}

export const signFile: Helper = function* (program, args) {
  const isNameless = args[0] === '-noname';
  const [source, destination = source, ...extra] = args.slice(isNameless ? 1 : 0);
  if (!source || !destination || extra.length) return yield* misuse(program, 'sign_file [-noname] SOURCE [TARGET]');
  const target = targetOf(program, source, destination);
  const content = yield* program.readFile(source);
  const salt = String(Number.parseInt(randomHex(SALT_BYTES), 16));
  const line = signature(isNameless ? '' : baseName(target), salt, content);
  program.files.writeFile(target, concatenate([encode(`${line}\n`), content]));
  return 0;
};

export const checkFile: Helper = function* (program, args) {
  const isNameless = args[0] === '-noname';
  const path = args[isNameless ? 1 : 0] ?? '';
  if (program.files.stat(path)?.type !== 'file' || !program.files.canAccess(path, 'r')) return 1;
  const bytes = yield* program.readFile(path);
  const end = bytes.indexOf(NEWLINE);
  const line = decode(bytes.subarray(0, Math.max(end, 0)));
  return line === signature(isNameless ? '' : baseName(path), line.split('@')[1] ?? '', bytes.subarray(end + 1))
    ? 0
    : 1;
};

export const printChecksum: Helper = function* (program, words) {
  return yield* answer(program, checksum(words.length ? words.join(' ') : yield* program.readAll(STDIN)));
};
