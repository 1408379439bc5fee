/** The keys that an on-screen keyboard lacks or hides. Ctrl stays down for the next key. */
import type { ReactElement } from 'react';
import { useTexts } from '../language/texts.ts';
import { emulator, useTerminal } from './emulator.ts';
import { terminalTexts } from './texts.ts';
import { type Arrow, arrowKey } from './touch-scroll.ts';

const ARROW_SIGNS: readonly (readonly [Arrow, string])[] = [
  ['left', '←'],
  ['down', '↓'],
  ['up', '↑'],
  ['right', '→'],
];
const SYMBOLS = [...'|/~-*'];

export function KeyBar(): ReactElement {
  const texts = useTexts(terminalTexts);
  const latched = useTerminal((state) => state.controlLatched);
  const toggleControl = (): void => {
    useTerminal.setState({ controlLatched: !latched });
    emulator.focus();
  };
  return (
    // A key that took the focus would close the on-screen keyboard.
    <div className="key-bar" role="group" aria-label={texts.keyBar} onMouseDown={(event) => event.preventDefault()}>
      <button type="button" className="key-named" onClick={() => emulator.input('\x1b')}>
        Esc
      </button>
      <button type="button" className="key-named" onClick={() => emulator.input('\t')}>
        Tab
      </button>
      <button type="button" className="key-named" aria-pressed={latched} onClick={toggleControl}>
        {texts.control}
      </button>
      {ARROW_SIGNS.map(([arrow, sign]) => (
        <button
          type="button"
          key={arrow}
          className={`key-${arrow}`}
          aria-label={texts.arrows[arrow]}
          onClick={() => emulator.input(arrowKey(emulator, arrow))}
        >
          {sign}
        </button>
      ))}
      {SYMBOLS.map((symbol) => (
        <button type="button" key={symbol} onClick={() => emulator.input(symbol)}>
          {symbol}
        </button>
      ))}
    </div>
  );
}
