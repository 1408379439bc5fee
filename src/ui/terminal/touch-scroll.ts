import type { Terminal } from '@xterm/xterm';

/** xterm.js scrolls by wheel only. A finger moves the scrollback; in `less` or `nano`, it sends arrows as a wheel does. */
export function scrollByTouch(terminal: Terminal, element: HTMLElement): void {
  let anchor = 0;
  element.addEventListener('pointerdown', ({ clientY }) => (anchor = clientY));
  element.addEventListener('pointermove', ({ pointerType, isPrimary, clientY }) => {
    const rowHeight = element.clientHeight / terminal.rows;
    const lines = Math.trunc((anchor - clientY) / rowHeight);
    if (pointerType !== 'touch' || !isPrimary || !lines) return;
    anchor -= lines * rowHeight;
    if (terminal.buffer.active.type === 'normal') terminal.scrollLines(lines);
    else terminal.input(arrowKey(terminal, lines < 0 ? 'up' : 'down').repeat(Math.abs(lines)));
  });
}

const ARROWS = { up: 'A', down: 'B', right: 'C', left: 'D' } as const;

export type Arrow = keyof typeof ARROWS;

/** Full-screen programs ask for other sequences than the shell does. */
export function arrowKey(terminal: Terminal, arrow: Arrow): string {
  return `\x1b${terminal.modes.applicationCursorKeysMode ? 'O' : '['}${ARROWS[arrow]}`;
}
