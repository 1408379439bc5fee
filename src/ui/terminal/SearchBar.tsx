/** Search in the scrollback. It starts from the end, where the latest output is. */
import { type KeyboardEvent, type ReactElement, useEffect, useState } from 'react';
import { useTexts } from '../language/texts.ts';
import { useAppearance } from '../preferences/appearance.ts';
import { IconButton } from '../widgets/IconButton.tsx';
import { emulator, search, useTerminal } from './emulator.ts';
import { MATCH_COLOURS } from './palettes.ts';
import { terminalTexts } from './texts.ts';

function close(): void {
  search.clearDecorations();
  emulator.clearSelection();
  useTerminal.setState({ searching: false });
  emulator.focus();
}

export function SearchBar(): ReactElement {
  const texts = useTexts(terminalTexts);
  const decorations = MATCH_COLOURS[useAppearance((state) => state.theme)];
  const [wanted, setWanted] = useState('');
  const [{ resultIndex, resultCount }, setResults] = useState({ resultIndex: -1, resultCount: 0 });
  useEffect(() => {
    const subscription = search.onDidChangeResults(setResults);
    return () => subscription.dispose();
  }, []);

  const previous = (text = wanted): void => void search.findPrevious(text, { decorations });
  const next = (): void => void search.findNext(wanted, { decorations });
  const onKeyDown = ({ key, shiftKey }: KeyboardEvent): void => {
    if (key === 'Enter') (shiftKey ? next : previous)();
  };
  const position = resultIndex < 0 ? `${resultCount}+` : `${resultIndex + 1} / ${resultCount}`;

  return (
    <div className="card search-bar" role="search" onKeyDown={({ key }) => key === 'Escape' && close()}>
      <input
        autoFocus
        autoCapitalize="off"
        spellCheck={false}
        aria-label={texts.search}
        placeholder={texts.search}
        value={wanted}
        onKeyDown={onKeyDown}
        onChange={({ target }) => {
          setWanted(target.value);
          previous(target.value);
        }}
      />
      <output className="aside">{wanted && (resultCount ? position : texts.noMatch)}</output>
      <IconButton icon="up" label={texts.previous} onClick={() => previous()} />
      <IconButton icon="down" label={texts.next} onClick={next} />
      <IconButton icon="close" label={texts.closeSearch} onClick={close} />
    </div>
  );
}
