import { type ReactElement, useRef } from 'react';

interface Props {
  label: string;
  /** What may be chosen. */
  kind?: 'file' | 'files' | 'folder';
  onFiles: (files: File[]) => void;
}

/** A button that opens the browser's file chooser. */
export function FileButton({ label, kind = 'file', onFiles }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={kind === 'files'}
        {...(kind === 'folder' && { webkitdirectory: '' })}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // So that choosing the same file again is a change too.
          target.value = '';
          if (files.length) onFiles(files);
        }}
      />
    </>
  );
}
