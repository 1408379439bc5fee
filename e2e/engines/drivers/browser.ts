/** What a test can do in any of the three engines. Nothing here waits for an element: poll with `evaluate` first. */

export const ENGINES = ['chromium', 'webkit', 'firefox'] as const;
export type Engine = (typeof ENGINES)[number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** It has a fresh profile, and acts on one document at a time. Dialogs, such as "Leave this page?", are accepted. */
export interface Browser {
  readonly version: string;
  /** These two act on the whole tab, and leave any frame. */
  open(url: string): Promise<void>;
  reload(): Promise<void>;
  /** `code` runs in the page and sees no variable of the test. Arguments and result must survive JSON. */
  evaluate<Args extends unknown[], Result>(code: (...args: Args) => Result, ...args: Args): Promise<Awaited<Result>>;
  /** Real key events, to whatever has the focus. */
  type(text: string): Promise<void>;
  /** Such as `Enter`, `ArrowUp` or `Control+z`. */
  press(chord: string): Promise<void>;
  /** A real click, which may open a pop-up. */
  click(selector: string): Promise<void>;
  enterFrame(selector: string): Promise<void>;
  /** Waits for the tab that `action` opens, and goes on in it. Gives a function that goes back to the tab before. */
  switchToNewTab(action: () => Promise<unknown>): Promise<() => Promise<void>>;
  /**
   * Leaves the page to itself during `wait`. While Firefox is driven, and only then, about one `new Worker` in twenty
   * never returns if a worker calls it.
   */
  unattended(wait: () => Promise<unknown>): Promise<unknown>;
  setViewport(size: Size): Promise<void>;
  /** A PNG. */
  screenshot(): Promise<Buffer>;
  close(): Promise<void>;
}
