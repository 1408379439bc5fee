/** WebKit refuses a whole module for one `delegate` that aims at a block or a loop. Node's engine does not mind. */
import { expect, test } from 'vitest';
import { loadPrograms } from '../../src/cli/programs.ts';
import { Reader } from '../../wasm/build/post-link/binary.ts';
import { Op, PREFIXES, shapeOf } from '../../wasm/build/post-link/opcodes.ts';

const HEADER_SIZE = 8;
const CODE_SECTION = 10;
const SCOPES: Record<number, string> = { [Op.block]: 'block', [Op.loop]: 'loop', [Op.if]: 'if', [Op.try]: 'try' };
const CONSTANT_SIZES: Record<number, number> = { [Op.f32Const]: 4, [Op.f64Const]: 8, [Op.v128Const]: 16 };
const WITH_ONE_NUMBER: number[] = [Op.br, Op.brIf, Op.catch, Op.i32Const, Op.i64Const];

function functionsOf(module: Uint8Array) {
  const sections = new Reader(module.subarray(HEADER_SIZE));
  while (sections.byte() !== CODE_SECTION) sections.sized();
  const code = new Reader(sections.sized());
  return code.list(() => new Reader(code.sized()));
}

/** What each delegate of a function aims at. The build's own reader takes only the linker's output, which has no `if`. */
function targetsOf(reader: Reader) {
  const skipLocals = () => reader.list(() => [reader.unsigned(), reader.byte()]);
  const [scopes, targets] = [['function'], [] as unknown[]];
  for (skipLocals(); scopes.length > 0;) {
    const byte = reader.byte();
    const op = PREFIXES.includes(byte) ? (byte << 8) | reader.unsigned() : byte;
    if (op in SCOPES) {
      scopes.push(SCOPES[op]);
      reader.byte();
    } else if (op === Op.end || op === Op.delegate) {
      scopes.pop();
      if (op === Op.delegate) targets.push(scopes.at(-1 - reader.unsigned()));
    } else if (op in CONSTANT_SIZES) reader.take(CONSTANT_SIZES[op]);
    else if (WITH_ONE_NUMBER.includes(op)) reader.encodedNumber();
    else
      for (let left = op === Op.brTable ? reader.unsigned() + 1 : shapeOf(op).operands; left > 0; left--)
        reader.unsigned();
  }
  if (!reader.atEnd) throw new Error('a function was misread');
  return targets;
}

test('every delegate aims at a try, or at its function', async () => {
  const { catalogue, load } = loadPrograms();
  const delegates = [];
  for (const file of catalogue.packages.flatMap(({ files }) => files)) {
    if (file.kind !== 'program') continue;
    for (const target of functionsOf(await load(file.asset)).flatMap(targetsOf))
      delegates.push({ program: file.paths[0], target });
  }
  expect(delegates).not.toEqual([]);
  expect(delegates.filter(({ target }) => target !== 'try' && target !== 'function')).toEqual([]);
});
