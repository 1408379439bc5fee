/** What the coach tells a front end. */

export interface Remark {
  /** Of the slip; `waiting` where the player has made none, and only needs the way out. */
  readonly kind: string;
  /** Words and code by turns, words first. */
  readonly parts: readonly string[];
}

export type CoachEvent =
  /** About the last line. It holds until the next command. */
  | { readonly type: 'advice'; readonly remark: Remark }
  /** While the keyboard is awaited away from the prompt. Undefined once that is over. */
  | { readonly type: 'trap'; readonly remark: Remark | undefined };
