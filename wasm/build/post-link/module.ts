/** A module as wasm-ld links it, opened up so that functions, globals, table entries and exports can be added. */
import { Reader, Writer } from './binary.ts';
import { type Code, constant, type Plain } from './code.ts';
import { Op, Type } from './opcodes.ts';
import { readCode } from './read-code.ts';
import { writeCode } from './write-code.ts';

const HEADER_SIZE = 8;
const Section = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  global: 6,
  export: 7,
  start: 8,
  element: 9,
  code: 10,
};
/** Every section that a linked program may have, in the order of the format. */
const SECTION_ORDER = [1, 2, 3, 4, 13, 6, 7, 8, 9, 12, 10, 11];
export const ExternalKind = { function: 0, memory: 2, global: 3 } as const;
const [FUNCTION_TYPE, FUNCTION_REFERENCE, HAS_MAXIMUM, MUTABLE, FUNCTION_NAMES] = [0x60, 0x70, 1, 1, 1];
/** As `--table-base` in wasm/libc/cc. */
const TABLE_BASE = 8;

export interface Signature {
  readonly parameters: readonly number[];
  readonly results: readonly number[];
}

export interface Func {
  readonly name: string;
  readonly signature: Signature;
  /** The types of the parameters, then of the other locals. */
  readonly locals: number[];
  /** An imported function has none. */
  code?: Code;
}

export class Module {
  /** Equal signatures are the same object. */
  readonly signatures: Signature[];
  readonly functions: Func[];
  /** The functions that pointers can lead to. */
  readonly table: number[];
  private readonly header: Uint8Array;
  private readonly sections = new Map<number, Uint8Array>();
  private readonly names = new Map<number, string>();

  constructor(bytes: Uint8Array) {
    const reader = new Reader(bytes);
    this.header = reader.take(HEADER_SIZE);
    while (!reader.atEnd) {
      const [id, content] = [reader.byte(), reader.sized()];
      if (id === Section.custom) this.readNames(new Reader(content));
      else this.sections.set(id, content);
    }
    if (!this.names.size) throw new Error('the module has no function names: link it without -s');
    this.signatures = this.readList(Section.type, (types) => {
      types.byte();
      return { parameters: [...types.sized()], results: [...types.sized()] };
    });
    this.functions = this.readList(Section.import, (imports) => this.readImport(imports)).flat();
    const bodies = this.readList(Section.code, (code) => new Reader(code.sized()));
    const types = this.readList(Section.function, (functions) => functions.unsigned());
    bodies.forEach((body, i) => this.readFunction(body, this.signatureAt(types[i] ?? -1)));
    this.table = this.readList(Section.element, (elements) => {
      if (elements.take(4).join() !== [0, Op.i32Const, TABLE_BASE, Op.end].join()) throw new Error('unexpected table');
      return elements.list(() => elements.unsigned());
    }).flat();
  }

  signatureAt(index: number): Signature {
    const signature = this.signatures[index];
    if (!signature) throw new Error(`the module has no type ${index}`);
    return signature;
  }

  functionAt(index: number): Func {
    const func = this.functions[index];
    if (!func) throw new Error(`the module has no function ${index}`);
    return func;
  }

  functionNamed(name: string): number {
    const index = this.functions.findIndex((func) => func.name === name);
    if (index < 0) throw new Error(`the module has no function ${name}`);
    return index;
  }

  signatureOfCall({ op, operands: [index = -1] }: Plain): Signature {
    return op === Op.call ? this.functionAt(index).signature : this.signatureAt(index);
  }

  /** Adds it if need be. */
  typeIndex(wanted: Signature): number {
    const key = ({ parameters, results }: Signature): string => `${parameters.join()}>${results.join()}`;
    const index = this.signatures.findIndex((signature) => signature === wanted || key(signature) === key(wanted));
    return index < 0 ? this.signatures.push(wanted) - 1 : index;
  }

  addFunction(wanted: Signature, code: Code, otherLocals: number[] = []): number {
    const signature = this.signatureAt(this.typeIndex(wanted));
    return this.functions.push({ name: '', signature, locals: [...signature.parameters, ...otherLocals], code }) - 1;
  }

  /** Returns the function's pointer. */
  addToTable(func: number): number {
    return TABLE_BASE + this.table.push(func) - 1;
  }

  addGlobal(type: number, initial: Plain): number {
    return this.append(Section.global, (writer) => writeCode(writer.byte(type).byte(MUTABLE), [initial]));
  }

  addExport(name: string, kind: number, index: number): void {
    this.append(Section.export, (writer) => writer.sized(new TextEncoder().encode(name)).byte(kind).unsigned(index));
  }

  /** Without names or debugging information. */
  encode(): Uint8Array<ArrayBuffer> {
    const defined = this.functions.filter(({ code }) => code);
    const size = TABLE_BASE + this.table.length;
    this.writeList(Section.type, this.signatures, (writer, { parameters, results }) =>
      writer.byte(FUNCTION_TYPE).sized(parameters).sized(results),
    );
    this.writeList(Section.function, defined, (writer, { signature }) =>
      writer.unsigned(this.signatures.indexOf(signature)),
    );
    this.writeList(Section.table, [size], (writer) =>
      writer.byte(FUNCTION_REFERENCE).byte(HAS_MAXIMUM).unsigned(size).unsigned(size),
    );
    this.writeList(Section.element, [this.table], (writer, table) => {
      writeCode(writer.byte(0), [constant(TABLE_BASE)]);
      writer.list(table, (func) => writer.unsigned(func));
    });
    this.writeList(Section.code, defined, (writer, func) => writer.sized(encodeFunction(func)));
    const whole = new Writer().bytes(this.header);
    for (const id of SECTION_ORDER) {
      const content = this.sections.get(id);
      if (content) whole.byte(id).sized(content);
    }
    return whole.finish();
  }

  private readList<Item>(id: number, readItem: (reader: Reader) => Item): Item[] {
    const reader = new Reader(this.sections.get(id) ?? Uint8Array.of(0));
    return reader.list(() => readItem(reader));
  }

  private writeList<Item>(
    id: number,
    items: readonly Item[],
    writeItem: (writer: Writer, item: Item) => unknown,
  ): void {
    const writer = new Writer();
    this.sections.set(id, writer.list(items, (item) => writeItem(writer, item)).finish());
  }

  /** Returns the new item's index. */
  private append(id: number, writeItem: (writer: Writer) => unknown): number {
    const reader = new Reader(this.sections.get(id) ?? Uint8Array.of(0));
    const count = reader.unsigned();
    const writer = new Writer().unsigned(count + 1).bytes(reader.rest());
    writeItem(writer);
    this.sections.set(id, writer.finish());
    return count;
  }

  private readNames(reader: Reader): void {
    if (reader.name() !== 'name') return;
    while (!reader.atEnd) {
      const [kind, names] = [reader.byte(), new Reader(reader.sized())];
      if (kind === FUNCTION_NAMES) names.list(() => this.names.set(names.unsigned(), names.name()));
    }
  }

  /** Programs import functions, and their memory. */
  private readImport(reader: Reader): Func[] {
    const [name, kind, first] = [`${reader.name()}.${reader.name()}`, reader.byte(), reader.unsigned()];
    if (kind === ExternalKind.function) return [{ name, signature: this.signatureAt(first), locals: [] }];
    if (kind !== ExternalKind.memory) throw new Error(`unexpected import ${name}`);
    for (let bounds = first & HAS_MAXIMUM ? 2 : 1; bounds > 0; bounds--) reader.unsigned();
    return [];
  }

  private readFunction(body: Reader, signature: Signature): void {
    const locals = [
      ...signature.parameters,
      ...body.list(() => Array<number>(body.unsigned()).fill(body.byte())).flat(),
    ];
    const name = this.names.get(this.functions.length) ?? '';
    this.functions.push({ name, signature, locals, code: readCode(body, signature.results[0] ?? Type.none) });
  }
}

function encodeFunction({ signature, locals, code = [] }: Func): Uint8Array {
  const runs: { type: number; count: number }[] = [];
  for (const type of locals.slice(signature.parameters.length)) {
    const run = runs.at(-1);
    if (run?.type === type) run.count++;
    else runs.push({ type, count: 1 });
  }
  const writer = new Writer();
  writeCode(
    writer.list(runs, ({ type, count }) => writer.unsigned(count).byte(type)),
    code,
  );
  return writer.finish();
}
