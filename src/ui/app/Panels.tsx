/** The goal, the map, git's graph and the processes. A narrow screen shows one at a time, chosen by a row of tabs. */
import { type ReactElement, Suspense, useEffect, useState } from 'react';
import { Icon } from '../art/Icon.tsx';
import { GoalPanel } from '../goal/GoalPanel.tsx';
import { goalTexts } from '../goal/texts.ts';
import { JobTree } from '../jobs/JobTree.tsx';
import { jobTexts } from '../jobs/texts.ts';
import { useTexts } from '../language/texts.ts';
import { mapTexts } from '../map/texts.ts';
import { WorldMap } from '../map/WorldMap.tsx';
import { session } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { lazyPart } from '../widgets/lazy-part.tsx';
import { showXray, useXray } from '../xray/shown.ts';
import { xrayTexts } from '../xray/texts.ts';
import { appTexts } from './texts.ts';

const GitGraph = lazyPart(() => import('../repository/GitGraph.tsx'));

type Panel = 'goal' | 'map' | 'git' | 'jobs' | 'xray';

export function Panels(): ReactElement {
  const texts = useTexts(appTexts);
  const labels = {
    goal: useTexts(goalTexts).goal,
    map: useTexts(mapTexts).title,
    git: 'git',
    jobs: useTexts(jobTexts).title,
    xray: useTexts(xrayTexts).title,
  };
  const graph = useGame((state) => state.graph);
  const hasXray = useGame(({ rules }) => rules.xray);
  const isXrayOpen = useXray((state) => state.isOpen);
  const chart = useGame((state) => state.chart);
  const jobs = useGame((state) => state.jobs);
  const [chosen, choose] = useState<Panel | 'none'>('goal');
  useEffect(
    () =>
      session.on('report', ({ type }) => {
        if (type !== 'started') return;
        choose('goal');
        // There, it stands where the new goal is to be read.
        if (matchMedia('(width < 900px)').matches) showXray(false);
      }),
    [],
  );
  const pick = (tab: Panel | 'none'): void => {
    showXray(tab === 'xray');
    choose(tab === 'xray' ? 'none' : tab);
  };

  const isThere = { goal: true, map: true, git: graph !== undefined, jobs: jobs.total > 0, xray: hasXray, none: true };
  const tabs = (['goal', 'map', 'git', 'jobs', 'xray'] as const).filter((tab) => isThere[tab]);
  const shown = isXrayOpen ? 'xray' : isThere[chosen] ? chosen : 'goal';
  return (
    <div className="panels" data-shown={shown === 'xray' ? 'none' : shown}>
      <div className="tabs" role="group" aria-label={texts.panels} onMouseDown={(event) => event.preventDefault()}>
        {tabs.map((tab) => (
          <button
            key={tab}
            type="button"
            aria-expanded={tab === shown}
            onClick={() => pick(tab === shown ? 'none' : tab)}
          >
            <Icon name={tab} />
            {labels[tab]}
          </button>
        ))}
      </div>
      <GoalPanel />
      <div className="lookout">
        {chart && <WorldMap chart={chart} />}
        <Suspense>{graph && <GitGraph graph={graph} />}</Suspense>
        {jobs.total > 0 && <JobTree jobs={jobs} />}
      </div>
    </div>
  );
}
