/**
 * Old C calls functions through pointers of other types, with too many arguments or without using a result.
 * WebAssembly traps on that. Here every function of integers gets one and the same type in the table.
 */
import { type Code, constant, is, plain } from './code.ts';
import type { Func, Module, Signature } from './module.ts';
import { Op, Type } from './opcodes.ts';

const onlyIntegers = ({ parameters, results }: Signature): boolean =>
  [...parameters, ...results].every((type) => type === Type.i32);

export function tolerateCasts(module: Module): void {
  const pointedTo = module.table.map((func) => module.functionAt(func).signature).filter(onlyIntegers);
  const width = Math.max(...pointedTo.map(({ parameters }) => parameters.length));
  const common = { parameters: Array<number>(width).fill(Type.i32), results: [Type.i32] };
  const commonType = module.typeIndex(common);

  function widenCalls(func: Func, code: Code): Code {
    return code.flatMap((instruction): Code => {
      if (instruction.kind === 'scope') return [{ ...instruction, body: widenCalls(func, instruction.body) }];
      if (!is(instruction, Op.callIndirect)) return [instruction];
      const signature = module.signatureOfCall(instruction);
      const missing = width - signature.parameters.length;
      if (!onlyIntegers(signature)) return [instruction];
      const pointer = func.locals.push(Type.i32) - 1;
      return [
        plain(Op.localSet, pointer),
        ...Array.from({ length: Math.abs(missing) }, () => (missing > 0 ? constant(0) : plain(Op.drop))),
        plain(Op.localGet, pointer),
        plain(Op.callIndirect, commonType, 0),
        ...(signature.results.length ? [] : [plain(Op.drop)]),
      ];
    });
  }

  for (const func of module.functions) func.code &&= widenCalls(func, func.code);
  module.table.forEach((target, slot) => {
    const { signature } = module.functionAt(target);
    if (!onlyIntegers(signature)) return;
    const call = [...signature.parameters.map((_, i) => plain(Op.localGet, i)), plain(Op.call, target)];
    module.table[slot] = module.addFunction(common, signature.results.length ? call : [...call, constant(0)]);
  });
}
