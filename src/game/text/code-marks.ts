/** In a chapter with `markup`, backquotes set code apart. A beginner would type them, so the terminal never shows them. */

const MARKED = /`([^`\n]+)`/g;

/** Word by word, since the line may be broken between any two. */
const bold = (code: string): string => code.replace(/\S+/g, '\x1b[1m$&\x1b[22m');

export function withoutMarks(text: string, hasColour: boolean): string {
  return text.replace(MARKED, (_, code: string) => (hasColour ? bold(code) : code));
}
