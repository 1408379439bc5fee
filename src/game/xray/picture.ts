/** What the X-ray shows of one command line. Every text in it is fit to be shown as it is. */

/** What went through one stream. */
export interface Flow {
  readonly first: readonly string[];
  readonly bytes: number;
  /** Undefined if there was too much to count. */
  readonly lines: number | undefined;
}

export interface Stream {
  /** `output` is for errors that go wherever the output does. */
  readonly end: 'terminal' | 'pipe' | 'file' | 'appended' | 'nowhere' | 'closed' | 'output';
  readonly name?: string;
  /** Undefined if it is not shown. */
  readonly flow?: Flow;
}

/** One time that a command ran. */
export interface Turn {
  /** The command's name first. */
  readonly words: readonly string[];
  readonly moreWords: number;
  /** Undefined if it had not ended when the prompt came back. */
  readonly status: number | undefined;
  readonly streams: readonly [input: Stream, output: Stream, errors: Stream];
}

interface Placed {
  /** What stands before it: `|`, `&&`, `then`, or nothing. */
  readonly joint: string;
  /** How many loops, conditions and groups it is in. */
  readonly depth: number;
}

export interface Step extends Placed {
  readonly type: 'step';
  /** After aliases, and before any expansion. */
  readonly text: string;
  /** It ran within a `$(…)` of the next step. */
  readonly isInner: boolean;
  readonly turns: readonly Turn[];
  readonly count: number;
}

/** The start of a loop, a condition or a group. */
export interface Head extends Placed {
  readonly type: 'head';
  readonly text: string;
}

export interface FileChange {
  readonly type: 'made' | 'removed' | 'moved' | 'emptied' | 'replaced' | 'changed' | 'retouched';
  readonly name: string;
  readonly from?: string;
}

export interface Picture {
  /** Counts the pictures of one visit. */
  readonly number: number;
  readonly text: string;
  readonly parts: readonly (Step | Head)[];
  readonly files: readonly FileChange[];
  readonly moreFiles: number;
}

export interface XrayEvent {
  readonly type: 'x-ray';
  readonly picture: Picture;
}
