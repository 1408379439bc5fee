import type { Terminal } from '@xterm/xterm';

/** Shows, at the cursor, text that an input method is still working on. The element and its style are xterm.js's. */
export function showComposition({ element, textarea, options }: Terminal, text: string): void {
  const view = element?.querySelector<HTMLElement>('.composition-view');
  if (!view || !textarea) return;
  view.textContent = text;
  view.classList.toggle('active', text !== '');
  // xterm.js keeps the field on the cursor's cell.
  const { left, top, lineHeight } = textarea.style;
  Object.assign(view.style, {
    left,
    top,
    lineHeight,
    fontFamily: options.fontFamily,
    fontSize: `${options.fontSize}px`,
  });
}
