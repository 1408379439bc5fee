/** A modal dialog, open for as long as it is rendered. The browser keeps the focus inside it, and closes it on Escape. */
import { type ReactElement, type ReactNode, useEffect, useId, useRef } from 'react';
import { defineTexts } from '../../base/words.ts';
import { useTexts } from '../language/texts.ts';
import { IconButton } from './IconButton.tsx';
import './dialog.css';

const dialogTexts = defineTexts('dialog', { close: 'Close' });

interface Props {
  title: string;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

export function Dialog({ title, wide, onClose, children }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const texts = useTexts(dialogTexts);
  useEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog
      ref={dialog}
      className={wide ? 'dialog dialog-wide' : 'dialog'}
      aria-labelledby={titleId}
      // React passes the event of a dialog that stands inside this one on to it.
      onClose={({ target, currentTarget }) => target === currentTarget && onClose()}
      onMouseDown={({ target, currentTarget }) => target === currentTarget && currentTarget.close()}
    >
      <div className="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon="close" label={texts.close} onClick={() => dialog.current?.close()} />
      </div>
      <div className="dialog-body" tabIndex={0} role="group" aria-labelledby={titleId}>
        {children}
      </div>
    </dialog>
  );
}
