/** The eight colours of a terminal. */

export const COLOURS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const;
export type Colour = (typeof COLOURS)[number];

const FIRST_FOREGROUND = 30;

export function paint(colour: Colour, text: string): string {
  return `\x1b[${FIRST_FOREGROUND + COLOURS.indexOf(colour)}m${text}\x1b[0m`;
}
