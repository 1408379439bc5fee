/** What only bash knows about a line. The glue writes it to a file, at each prompt. */

export interface ShellFacts {
  /** As the history has it. */
  readonly text: string;
  /** Aliases and functions. */
  readonly defined: readonly string[];
  readonly variables: readonly string[];
}

/** A unit separator, on a line of its own, stands between the three. */
export function parseFacts(file: string): ShellFacts {
  const [entry = '', defined = '', variables = ''] = file.split('\x1f\n');
  const names = (list: string): string[] => list.split('\n').filter((name) => name && !name.startsWith('_'));
  return { text: entry.replace(/^ *\d+[ *] /, '').trim(), defined: names(defined), variables: names(variables) };
}
