/** Chooses the screen from the address. */
import { lazy, type ReactElement, Suspense, useLayoutEffect, useMemo, useSyncExternalStore } from 'react';
import { LinkError, linkFaults } from '../../lessons/fragment.ts';
import { useTexts } from '../language/texts.ts';
import { PlayRoute } from '../start/PlayRoute.tsx';
import { saveTexts } from '../saves/texts.ts';
import { PACKAGED_LESSON } from '../session/site.ts';
import { readLink } from '../start/link.ts';
import { Splash } from '../welcome/Splash.tsx';
import { missingFeatures } from './browser-support.ts';
import { raiseCurtain } from './curtain.ts';
import { routeOf } from './routes.ts';

const TeacherPage = lazy(() => import('../teacher/TeacherPage.tsx'));
const PlatformRoute = lazy(() => import('../platform/PlatformRoute.tsx'));
const MISSING = missingFeatures();

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

function Refusal({ text, children }: { text: string; children?: ReactElement }): ReactElement {
  return (
    <Splash>
      <div className="card notice" role="alert">
        <p>{text}</p>
        {children}
      </div>
    </Splash>
  );
}

export function App(): ReactElement {
  const texts = useTexts(saveTexts);
  const faults = useTexts(linkFaults);
  const hash = useSyncExternalStore(onHashChange, () => (PACKAGED_LESSON ? '' : location.hash));
  const link = useMemo(() => readLink(hash), [hash]);
  useLayoutEffect(raiseCurtain, []);
  if (MISSING.length) return <Refusal text={texts.oldBrowser({ missing: MISSING.join(', ') })} />;
  if (link instanceof LinkError) {
    return (
      <Refusal text={faults[link.fault]}>
        <a href={location.search ? location.pathname : '#'}>{texts.playCampaign}</a>
      </Refusal>
    );
  }
  const route = routeOf(hash);
  if (!route && !PACKAGED_LESSON) return <PlayRoute key={hash} link={link} />;
  return (
    <Suspense fallback={<Splash>{null}</Splash>}>
      {route ? <TeacherPage route={route} link={link} /> : link && <PlatformRoute link={link} />}
    </Suspense>
  );
}
