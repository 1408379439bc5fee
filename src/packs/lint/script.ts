/** What a shell script runs, defines and translates, as far as its text tells. */
import { type Command, forEachChild, parse, type SyntaxNode, type Word } from 'unbash';
import { NETWORK, SUPERUSERS } from '../needs.ts';
import { lineAt } from '../problem.ts';

export interface Mention {
  readonly text: string;
  readonly line: number;
}

export interface Use extends Mention {
  /** The script looks at its failure: it stands in a condition, or before `||`. */
  readonly isTried?: boolean;
}

export interface Script {
  readonly errors: Mention[];
  /** With NETWORK for a git command that reaches for one. */
  readonly commands: Use[];
  /** Commands whose presence it tests. */
  readonly probed: Mention[];
  /** Functions, aliases and programs that it makes, and what a `# shellkeep provides:` comment vouches for. */
  readonly defined: string[];
  readonly messages: Mention[];
}

const SHELLS = ['sh', 'bash', 'dash', 'zsh'];
/** These run the command that follows them. */
const WRAPPERS = ['command', 'exec', 'env', 'nohup', 'xargs', 'time'];
/** The last argument of these may be a program that the script makes, as `auto.sh` does in the player's place. */
const MAKERS = ['chmod', 'cp', 'install', 'ln', 'mv'];
const LAST_NAME = /(?:^|\/)["']?([\w.+-]+)["']?$/;
const INSTALLED = /(?:GSH_S?BIN\}?|\/\.s?bin)"?\/([\w.+-]+)/g;
/** Definitions count within quotes and here-documents too: they may be on their way to a start-up file. */
const QUOTED_DEFINITION = /\balias[ \t]+([\w.+-]+)=|(?<![\w.+-])([\w.+-]+)[ \t]*\(\)\s*\{/g;
/** A translated name stands for its English one. */
const TRANSLATED_NAME = /\$\(gettext[ \t]+["']?([\w.+-]+)["']?\)/g;
const PROVIDES = /^\s*#\s*shellkeep provides:(.*)$/gm;

const REMOTE_COMMANDS = ['clone', 'fetch', 'pull', 'push', 'ls-remote'];
const NETWORK_ADDRESS = /^["']?((https?|git|ssh|ftps?):\/\/|[\w.-]+@[\w.-]+:)/;

const inEnglish = (text: string): string => text.replace(TRANSLATED_NAME, '$1');

/** The words of a text, as far as finding the name of a file or a command goes. */
export function namesIn(text: string): Set<string> {
  return new Set(text.match(/[\p{L}\p{N}_.+-]*[\p{L}\p{N}_+]/gu));
}

/** The program that a `#!` line names. */
export function interpreterOf(text: string): string | undefined {
  return /^#!\s*\S*?([^\s/]+)(?=\s|$)(?:(?<=env)[ \t]+(?:-\S+[ \t]+)*(\S+))?/.exec(text)?.findLast(Boolean);
}

export function isShellScript(path: string, text: string): boolean {
  const interpreter = interpreterOf(text);
  return interpreter ? SHELLS.includes(interpreter) : /(\.sh|\/gshrc)$/.test(path);
}

/** Undefined if anything in the word is expanded. */
function literal({ parts = [], value }: Word): string | undefined {
  const pieces = parts.flatMap((part) =>
    part.type === 'DoubleQuoted' ? part.parts.map(({ type }) => type) : [part.type],
  );
  return pieces.every((type) => ['Literal', 'SingleQuoted', 'AnsiCQuoted'].includes(type)) ? value : undefined;
}

function noteCommand(script: Script, { name, args, prefix }: Command, line: number, isTried: boolean): void {
  const words = [name, ...args].map((word) => (word?.type === 'Word' ? literal(word) : undefined));
  while (WRAPPERS.includes(words[0] ?? '') && words[1] && !/^-|=/.test(words[1])) words.shift();
  const [command, first, second] = words;
  if (!command) return;
  script.commands.push({ text: command, line, isTried });
  // What sudo runs is missing too, and the teacher would only hear of it next.
  if (SUPERUSERS.includes(command) && command !== 'su' && first && /^\w[^=]*$/.test(first))
    script.commands.push({ text: first, line, isTried });
  const isRemote = command === 'git' && words.some((word) => REMOTE_COMMANDS.includes(word ?? ''));
  if (isRemote && args.some(({ text }) => NETWORK_ADDRESS.test(text)))
    script.commands.push({ text: NETWORK, line, isTried });
  const probed =
    command === 'command' && first === '-v' ? second : ['which', 'type', 'hash'].includes(command) && first;
  if (probed && !probed.startsWith('-')) script.probed.push({ text: probed, line });
  if (command === 'alias') script.defined.push(...args.map(({ text }) => text.replace(/^["']|=.*/gs, '')));
  const made = MAKERS.includes(command) && LAST_NAME.exec(inEnglish(args.at(-1)?.text ?? ''))?.[1];
  if (made) script.defined.push(made);
  if (/^(eval_)?gettext$/.test(command) && first && words.length === 2 && !prefix.length) {
    script.messages.push({ text: first, line });
  }
}

/** Whether a node acts on the failure of one of its children. `a && b` does only if `a` is asked in silence. */
function tries(node: SyntaxNode, child: SyntaxNode, text: string): boolean {
  if ('clause' in node) return node.clause === child;
  if (node.type !== 'AndOr') return false;
  const later = node.operators.slice(node.commands.findIndex((command) => command === child));
  return later.includes('||') || (later.length > 0 && text.slice(child.pos, child.end).includes('/dev/null'));
}

export function readScript(text: string): Script {
  const defined = [...text.matchAll(PROVIDES)].flatMap(([, names = '']) => names.trim().split(/\s+/));
  for (const pattern of [INSTALLED, QUOTED_DEFINITION])
    defined.push(...[...inEnglish(text).matchAll(pattern)].flatMap((match) => match.findLast(Boolean) ?? []));
  const script: Script = { errors: [], commands: [], probed: [], defined, messages: [] };
  // Within backquotes, positions count from the substitution's own text.
  const pending: [node: SyntaxNode, isTried: boolean, fixedLine?: number][] = [[parse(text), false]];
  for (const [node, isTried, fixedLine] of pending) {
    const lineOf = (position: number): number => fixedLine ?? lineAt(text, Math.min(position, text.trimEnd().length));
    if (node.type === 'Command') noteCommand(script, node, lineOf(node.pos), isTried);
    if (node.type === 'Function') defined.push(node.name.value);
    if (node.type === 'Script') {
      for (const { message, pos } of node.errors ?? []) script.errors.push({ text: message, line: lineOf(pos) });
    }
    forEachChild(node, (child) => {
      const line = child.type === 'Script' && child.source ? lineOf(node.pos) : fixedLine;
      pending.push([child, isTried || tries(node, child, text), line]);
    });
  }
  return script;
}
