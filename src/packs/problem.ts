/** Something wrong in a pack, and where. */

export interface Problem {
  /** A warning does not keep the missions from being played. */
  readonly severity: 'error' | 'warning';
  /** Within the pack. Empty for the pack as a whole. */
  readonly file: string;
  readonly line?: number;
  readonly message: string;
  /** What problems have in common that differ only in their place or in a detail. By default, the message. */
  readonly kind?: string;
  /** The pack will not play here as its author meant: a teacher must hear of it before sharing a link. */
  readonly leads?: true;
}

export function describeProblem({ file, line, message }: Problem): string {
  return file ? `${file}${line ? `:${line}` : ''}: ${message}` : message;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
