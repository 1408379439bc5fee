/** Finds the English texts in the source. `base/words.ts` has the three ways in which they are written. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import ts from 'typescript';
import { keyOf } from '../../src/base/words.ts';

export interface Entry {
  readonly subject: string;
  readonly english: string;
  readonly plural: string | undefined;
  readonly notes: Set<string>;
  readonly files: Set<string>;
}

const NOTE = /^Translators:\s*/;

const isCallOf = (node: ts.Node, name: string): node is ts.CallExpression =>
  ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === name;

/** From the comments before the node, or before what holds it, up to its statement. */
function notesOf(node: ts.Node): string[] {
  const { text } = node.getSourceFile();
  const comments = (ts.getLeadingCommentRanges(text, node.pos) ?? []).map(({ pos, end }) =>
    text.slice(pos + 2, end).trim(),
  );
  const start = comments.findIndex((comment) => NOTE.test(comment));
  if (start >= 0) return [comments.slice(start).join(' ').replace(NOTE, '')];
  return ts.isStatement(node) ? [] : notesOf(node.parent);
}

function extractFile(path: string, file: string, entries: Map<string, Entry>): void {
  const source = ts.createSourceFile(file, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const literal = (node: ts.Node | undefined, holder: ts.Node): string => {
    if (node && ts.isStringLiteralLike(node)) return node.text;
    const { line } = source.getLineAndCharacterOfPosition(holder.getStart());
    throw new Error(`${file}:${line + 1}: a text to translate must be one plain string, with {name} for its values`);
  };

  function add(subject: string, node: ts.Node): void {
    if (ts.isSatisfiesExpression(node) || ts.isAsExpression(node)) return add(subject, node.expression);
    if (ts.isPropertyAssignment(node)) return add(subject, node.initializer);
    if (ts.isObjectLiteralExpression(node)) return node.properties.forEach((property) => add(subject, property));
    const forms = isCallOf(node, 'plural') ? node.arguments : [node];
    const [english = '', plural] = forms.map((form) => literal(form, node));
    const entry = entries.get(keyOf(subject, english)) ?? {
      subject,
      english,
      plural,
      notes: new Set(),
      files: new Set(),
    };
    entries.set(keyOf(subject, english), entry);
    entry.files.add(file);
    for (const note of notesOf(node)) entry.notes.add(note);
  }

  function visit(node: ts.Node): void {
    const [first, second] = ts.isCallExpression(node) ? node.arguments : [];
    if (first && isCallOf(node, 'say')) add('', first);
    if (second && isCallOf(node, 'defineTexts')) add(literal(first, node), second);
    ts.forEachChild(node, visit);
  }
  visit(source);
}

/** In the order of the files, and of the texts in each. */
export function extract(root: string): Entry[] {
  const entries = new Map<string, Entry>();
  const paths = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test|\.d)\.tsx?$/.test(name))
    .map((name) => join(root, 'src', name));
  for (const path of paths.sort()) extractFile(path, relative(root, path).replaceAll(sep, '/'), entries);
  return [...entries.values()];
}
