import type { ReactElement } from 'react';

/** Nothing, while there is no text. */
export function Failure({ text }: { text: string }): ReactElement | null {
  if (!text) return null;
  return (
    <p className="notice notice-bad" role="alert">
      {text}
    </p>
  );
}
