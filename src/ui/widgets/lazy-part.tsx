/**
 * As React's `lazy`, which remembers a failed download for ever. These can be asked for again. Firefox and WebKit
 * remember it themselves, until the page is reloaded.
 */
import { type ComponentType, lazy, type ReactElement } from 'react';

const failed = new Set<() => void>();

export function lazyPart<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): (props: Props) => ReactElement {
  const attempt = (): Promise<{ default: ComponentType<Props> }> =>
    load().catch((error: unknown) => {
      failed.add(() => (Part = lazy(attempt)));
      throw error;
    });
  let Part: ComponentType<Props> = lazy(attempt);
  return (props) => <Part {...props} />;
}

/** Not as they fail: React would then try without end, and never show the failure. */
export function forgetFailedParts(): void {
  for (const renew of failed) renew();
  failed.clear();
}
