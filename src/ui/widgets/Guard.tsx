/** Stands in for a part of the page that fails as it is drawn or loaded, so that the rest goes on. */
import { Component, type ReactElement, type ReactNode } from 'react';
import { defineTexts } from '../../base/words.ts';
import { useTexts } from '../language/texts.ts';
import { forgetFailedParts } from './lazy-part.tsx';

const guardTexts = defineTexts('failure', {
  broken: 'This part of the page could not be shown.',
  reload: 'If it fails again, reload the page.',
  retry: 'Try again',
});

interface Props {
  children: ReactNode;
  /** Puts the notice in its place. */
  around?: (notice: ReactElement) => ReactNode;
  /** Further buttons. */
  ways?: ReactNode;
}

function Broken({ message, onRetry, ways }: { message: string; onRetry: () => void; ways: ReactNode }): ReactElement {
  const texts = useTexts(guardTexts);
  return (
    <div className="card notice" role="alert">
      <p>
        {texts.broken} {texts.reload}
      </p>
      <p className="failure">{message}</p>
      <button type="button" className="button button-main" onClick={onRetry}>
        {texts.retry}
      </button>
      {ways}
    </div>
  );
}

export class Guard extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: String(error) };
  }

  private readonly retry = (): void => {
    forgetFailedParts();
    this.setState({ message: undefined });
  };

  override render(): ReactNode {
    const { children, around, ways } = this.props;
    const { message } = this.state;
    if (message === undefined) return children;
    const notice = <Broken message={message} onRetry={this.retry} ways={ways} />;
    return around ? around(notice) : notice;
  }
}
