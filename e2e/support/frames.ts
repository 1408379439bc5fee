/** In the page: settles after a whole frame, in which the terminal has been fitted to its place and drawn. */
export function untilDrawn() {
  return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve(true))));
}
