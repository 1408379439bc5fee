/**
 * Finds the structure of a goal. Goals are plain text, whose authors underline their headings and put each useful
 * command on a line of its own, above an indented explanation.
 */
import { type Paragraph, parseParagraphs } from '../../game/text/paragraphs.ts';
import { stripEscapes } from '../../game/text/width.ts';

export interface Usage {
  readonly type: 'usage';
  readonly command: string;
  readonly explanation: string[];
}

export type Block =
  | { readonly type: 'heading' | 'paragraph'; readonly text: string }
  | { readonly type: 'item'; readonly marker: string; readonly text: string }
  /** Lines whose spacing matters: tables, drawings and examples. */
  | { readonly type: 'lines'; readonly lines: string[] }
  | Usage;

const UNDERLINE = /^(={3,}|-{3,}|~{3,})$/;
/** `goal.sh` may ring the bell and the like, as well as print colours. */
const CONTROL_CHARACTER = /(?![\t\n])\p{Cc}/gu;
const LONGEST_COMMAND = 72;

/** A line that ends as a sentence does introduces what follows, and is no command. `cd ..` and `cp FILE .` are. */
function isCommand({ text, indent, marker }: Paragraph, next: Paragraph | undefined): boolean {
  const explained = next !== undefined && next.text !== '' && next.indent > indent && !next.verbatim;
  return explained && !marker && text.length <= LONGEST_COMMAND && !/(:|\p{L}[.!?])$/u.test(text);
}

export interface Goal {
  readonly story: Block[];
  readonly heading?: string;
  readonly task: Block[];
  readonly reference: Block[];
}

/**
 * A goal that opens with a story has its task under the first heading, unless that lists commands. Otherwise the task
 * is all that stands before the commands, less an opening heading: that only says "Goal".
 */
export function parseGoal(source: string): Goal {
  const blocks = parseBlocks(source);
  const headings = blocks.flatMap(({ type }, index) => (type === 'heading' ? index : []));
  const [first = blocks.length, second = blocks.length] = headings;
  const [heading, ...under] = blocks.slice(first, second);
  const isTask = first === 0 || (under.length > 0 && under.every(({ type }) => type !== 'usage'));
  if (heading?.type !== 'heading' || !isTask)
    return { story: [], task: blocks.slice(0, first), reference: blocks.slice(first) };
  const story = blocks.slice(0, first);
  return { story, heading: first ? heading.text : undefined, task: under, reference: blocks.slice(second) };
}

/** `indented` says how to take an indented line that explains no command: hints show their examples that way. */
export function parseBlocks(source: string, indented: 'prose' | 'example' = 'prose'): Block[] {
  const paragraphs = parseParagraphs(stripEscapes(source).replace(CONTROL_CHARACTER, ''));
  const blocks: Block[] = [];
  /** The last block, until an empty line ends it. */
  let open: Block | undefined;
  /** Of its first line. */
  let firstIndent = 0;

  paragraphs.forEach((paragraph, index) => {
    const { text, indent, marker, verbatim } = paragraph;
    const next = paragraphs[index + 1];
    const add = (block: Block): void => void blocks.push((open = block));
    const isExample = indent > 0 && !marker && (indented === 'example' || text.startsWith('$ '));

    if (!text || UNDERLINE.test(text)) open = undefined;
    else if (verbatim || (isExample && open?.type !== 'usage')) {
      if (open?.type === 'lines') open.lines.push(' '.repeat(Math.max(indent - firstIndent, 0)) + text);
      else {
        firstIndent = indent;
        add({ type: 'lines', lines: [text] });
      }
    } else if (next && UNDERLINE.test(next.text)) add({ type: 'heading', text });
    else if (open?.type === 'usage' && indent > firstIndent) open.explanation.push(`${marker.trim()} ${text}`.trim());
    else if (indented === 'prose' && isCommand(paragraph, next)) {
      firstIndent = indent;
      add({ type: 'usage', command: text, explanation: [] });
    } else if (marker) add({ type: 'item', marker: marker.trim(), text });
    else add({ type: 'paragraph', text });
  });
  return blocks;
}
