/** The simple commands of a line, as they were typed. Nothing is expanded here: what bash made of them is observed. */
import { type Command, forEachChild, parse, type SyntaxNode, type Word } from 'unbash';

export interface Span {
  readonly pos: number;
  readonly end: number;
}

export interface TypedWord extends Span {
  readonly text: string;
  /** Without quotes and backslashes. */
  readonly value: string;
  readonly isPattern: boolean;
  /** It has a variable, a command or braces to expand. */
  readonly isComputed: boolean;
  /** What stands between single quotes. */
  readonly singleQuoted: readonly Span[];
}

export interface Redirection extends Span {
  readonly operator: string;
  readonly target: TypedWord;
}

export interface Typed {
  /** Empty for assignments or redirections alone. */
  readonly name: string;
  /** The name, then the arguments. */
  readonly words: readonly TypedWord[];
  readonly assignments: readonly (Span & { readonly name: string; readonly text: string })[];
  /** Those of standard input and output. */
  readonly redirections: readonly Redirection[];
  /** The commands that it is joined to by pipes, itself included. */
  readonly pipeline: readonly Typed[];
  readonly span: Span;
  readonly isInLoop: boolean;
  /** The line itself deals with its failure, by `if`, `while`, `!` or `||`. */
  readonly isTested: boolean;
  /** The text of its pipeline, with another text in place of a part. */
  with(part: Span, text: string): string;
}

const LITERAL = ['Literal', 'SingleQuoted', 'AnsiCQuoted', 'Glob'];

function wordOf({ text, value, pos, end, parts = [] }: Word): TypedWord {
  const pieces = parts.flatMap((part): { type: string }[] => (part.type === 'DoubleQuoted' ? [...part.parts] : [part]));
  return {
    ...{ text, value, pos, end },
    isPattern: parts.some(({ type }) => type === 'Glob'),
    isComputed: pieces.some(({ type }) => !LITERAL.includes(type)),
    singleQuoted: parts.filter(({ type }) => type === 'SingleQuoted'),
  };
}

interface Setting {
  readonly isInLoop: boolean;
  readonly isTested: boolean;
  readonly pipe?: { readonly span: Span; readonly commands: Typed[] };
}

function commandOf(line: string, node: Command, { pipe = { span: node, commands: [] }, ...setting }: Setting): Typed {
  const words = [...(node.name ? [node.name] : []), ...node.args].map((word) =>
    wordOf(word.type === 'Word' ? word : { ...word, type: 'Word', value: word.text }),
  );
  const redirections = node.redirects.flatMap((redirect): Redirection[] => {
    if (redirect.type !== 'Redirect' || !redirect.target || /^[2-9]/.test(line.slice(redirect.pos))) return [];
    return [{ pos: redirect.pos, end: redirect.end, operator: redirect.operator, target: wordOf(redirect.target) }];
  });
  const command: Typed = {
    ...setting,
    name: node.name?.value ?? '',
    words,
    assignments: node.prefix.filter((part) => part.type === 'Assignment'),
    redirections,
    pipeline: pipe.commands,
    span: node,
    with: (part, text) => (line.slice(pipe.span.pos, part.pos) + text + line.slice(part.end, pipe.span.end)).trim(),
  };
  pipe.commands.push(command);
  return command;
}

function isTestedIn(parent: SyntaxNode, child: SyntaxNode): boolean {
  if (parent.type === 'AndOr') {
    const position = parent.commands.findIndex((command) => command === child);
    return parent.operators.slice(position).includes('||');
  }
  if (parent.type === 'Pipeline') return parent.prefixes.some(({ type }) => type === 'Negation');
  return (parent.type === 'If' || parent.type === 'Elif' || parent.type === 'While') && parent.clause === child;
}

export function commandsIn(line: string): Typed[] {
  const commands: Typed[] = [];
  function visit(node: SyntaxNode, setting: Setting): void {
    // Within backquotes, positions count from the substitution's own text. A function's body has not run.
    if ((node.type === 'Script' && node.source) || node.type === 'Function') return;
    if (node.type === 'Command') commands.push(commandOf(line, node, setting));
    const pipe = node.type === 'Pipeline' ? { span: node, commands: [] } : undefined;
    const isInLoop = setting.isInLoop || ['For', 'While', 'ArithmeticFor'].includes(node.type);
    forEachChild(node, (child) =>
      visit(child, { pipe, isInLoop, isTested: setting.isTested || isTestedIn(node, child) }),
    );
  }
  visit(parse(line), { isInLoop: false, isTested: false });
  return commands;
}

/** The arguments that are no options. An option's own value is among them. */
export function operandsOf({ words }: Typed): TypedWord[] {
  const end = words.findIndex(({ value }) => value === '--');
  return words.filter(({ value }, index) => index > 0 && ((end > 0 && index > end) || !/^-./.test(value)));
}

/** Whether one of these letters is among its short options, or one of these long ones is there. */
export function hasOption({ words }: Typed, letters: string, ...long: string[]): boolean {
  const short = new RegExp(`^-[^-]*[${letters}]`);
  return words
    .slice(1)
    .some(({ value }) => (letters && short.test(value)) || long.some((name) => value.startsWith(`--${name}`)));
}

export function spanning(first: Span, last: Span): Span {
  return { pos: first.pos, end: last.end };
}
