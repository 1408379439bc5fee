import type { ReactElement, ReactNode } from 'react';

interface Props {
  text: string;
  bad?: boolean;
  action: string;
  onAction: () => void;
  /** Further buttons. */
  children?: ReactNode;
}

/** News that cannot wait, and the button that deals with it. */
export function Banner({ text, bad, action, onAction, children }: Props): ReactElement {
  return (
    <div className={bad ? 'card notice banner notice-bad' : 'card notice banner'} role="alert">
      <p>{text}</p>
      <button type="button" className="button button-main" onClick={onAction}>
        {action}
      </button>
      {children}
    </div>
  );
}
