/** What bash tells of a typed line. The numbers are those of wasm/recipes/bash/notes.c. */
export const Note = {
  /** A line begins. Bash tells no more of it unless the answer is yes. */
  LINE: 0,
  /** The next four give its shape. This one is `|`, `&&`, `then` or the like. */
  JOINT: 1,
  HEAD: 2,
  TAIL: 3,
  COMMAND_TEXT: 4,
  /** The command of that number is about to run; -1 is one within a substitution. Its words follow if they are wanted. */
  RUN: 5,
  ARGUMENT: 6,
  MORE_WORDS: 7,
  MORE_RUNS: 8,
  /** From the child that will be the command. */
  FORKED: 9,
  REDIRECTED: 10,
  /** Of a command that ran in the shell itself. */
  STATUS: 11,
} as const;

export interface ShellNote {
  readonly kind: number;
  readonly number: number;
  readonly text: string;
  readonly count: number;
}
