/** The terminal inside its battlements. `tools` stand on the wall, and `children` float over it. */
import { Terminal } from '@xterm/xterm';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { useDialog } from '../app/dialogs.ts';
import { Countdown } from '../goal/Countdown.tsx';
import { useTexts } from '../language/texts.ts';
import { usePreferences } from '../preferences/store.ts';
import { useGame } from '../session/store.ts';
import { IconButton } from '../widgets/IconButton.tsx';
import { CONTROL_W, emulator, offerFocus, showEmulatorIn, useTerminal } from './emulator.ts';
import { KeyBar } from './KeyBar.tsx';
import { SearchBar } from './SearchBar.tsx';
import { terminalTexts } from './texts.ts';
import './terminal.css';

function sendControlW(): void {
  emulator.input(CONTROL_W);
  emulator.focus();
}

export function TerminalView({ tools, children }: { tools: ReactNode; children: ReactNode }): ReactElement {
  const texts = useTexts(terminalTexts);
  const holder = useRef<HTMLDivElement>(null);
  const path = useGame((state) => state.chart?.path);
  const deadline = useGame((state) => state.deadline);
  const loaded = useGame((state) => !state.loading);
  const uncovered = useDialog((state) => !state.open);
  const searching = useTerminal((state) => state.searching);
  const keyBar = usePreferences((state) => state.keyBar);

  useEffect(() => {
    if (holder.current) void showEmulatorIn(holder.current);
  }, []);
  useEffect(() => {
    if (loaded) emulator.focus();
  }, [loaded]);
  useEffect(() => {
    if (uncovered) offerFocus();
  }, [uncovered]);
  useEffect(() => {
    Object.assign(Terminal.strings, { promptLabel: texts.terminal, tooMuchOutput: texts.tooMuchOutput });
    emulator.textarea?.setAttribute('aria-label', texts.terminal);
  }, [texts]);

  return (
    <section className="keep-frame" aria-label={texts.terminal}>
      <div className="battlements">
        <p className="battlements-path">
          <bdi>{path}</bdi>
        </p>
        {deadline && <Countdown key={deadline} deadline={deadline} />}
        <p className="battlements-note" id="terminal-way-out">
          {texts.wayOut}
        </p>
        {tools}
        <button type="button" className="control-w" title={texts.controlW} onClick={sendControlW}>
          {texts.control}-W
        </button>
        <IconButton icon="search" label={texts.search} onClick={() => useTerminal.setState({ searching: true })} />
      </div>
      {/* The terminal keeps Tab, so all that must be reached by keyboard comes before it. */}
      <div className="courtyard">
        {searching && <SearchBar />}
        {children}
        {keyBar && (
          <div className="key-shelf">
            <KeyBar />
          </div>
        )}
        <div className="emulator-holder" ref={holder} />
      </div>
    </section>
  );
}
