import { type ReactElement, useState } from 'react';
import { useTexts } from '../language/texts.ts';
import { Banner } from '../widgets/Banner.tsx';
import { applyUpdate, useOffline } from './offline.ts';
import { offlineTexts } from './texts.ts';

/** Offers a new version. The game goes on in the old one until the player accepts, or reloads. */
export function UpdateNotice({ beforeReload }: { beforeReload: () => Promise<void> }): ReactElement | undefined {
  const texts = useTexts(offlineTexts);
  const hasUpdate = useOffline((state) => state.hasUpdate);
  const [isBlocked, setBlocked] = useState(false);
  if (!hasUpdate) return undefined;
  const accept = async (): Promise<void> => {
    await beforeReload();
    setBlocked((await applyUpdate()) === 'other tabs');
  };
  return (
    <Banner text={isBlocked ? texts.otherTabs : texts.update} action={texts.reload} onAction={() => void accept()} />
  );
}
